import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { PACKAGES } from '../repository.js';
import { expectItRuns, manifestOf, peersOf, readmeLinks, USES } from './consumers.js';
import {
  emptyProject,
  folderWith,
  freshRepository,
  NPM_INSTALL,
  outputOf,
  PNPM,
  run,
  tool,
} from './sandbox.js';

/** The first with `NoInfer`. docs/compatibility.md states it. */
const OLDEST_TYPESCRIPT = '5.4';

const { folder: repository, commit } = await freshRepository();
// Never contacted: it only tells the tarballs where their source is.
await run(repository, [
  'git',
  'remote',
  'add',
  'origin',
  'https://me:secret@github.com/example/patterns.git',
]);
// Without the builds that an install runs, since packing has to make its own.
await run(repository, [...PNPM, 'install', '--frozen-lockfile', '--ignore-scripts']);

const tarballs = folderWith();
const tarballOf = (name: string) => join(tarballs, `patterns-${name}-${manifestOf(name).version}.tgz`);
for (const name of PACKAGES) {
  await run(join(repository, 'packages', name), ['npm', 'pack', '--pack-destination', tarballs]);
}

// In a project of their own, so that no package of ours can lean on the types or modules that they bring.
const toolbox = emptyProject();
const userTools = [`typescript@~${OLDEST_TYPESCRIPT}`, 'jest@30', 'esbuild-wasm@0.28'];
await run(toolbox, [...NPM_INSTALL, '--ignore-scripts', ...userTools]);
const installed = (program: string) => join(toolbox, 'node_modules/.bin', program);

/** Our declarations are checked in full. Only the compiler's own are skipped. */
const STRICT_CHECK = [
  '--strict',
  '--noEmit',
  '--target',
  'es2022',
  '--typeRoots',
  'none',
  '--skipDefaultLibCheck',
];

/** The manifest of every package that is installed in `project`. */
function manifestsIn(project: string) {
  return readdirSync(project, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.startsWith('node_modules/') && /(?<!dist\/cjs\/)package\.json$/.test(path))
    .sort();
}

it('packing leaves the clone as it was', async () => {
  expect(await run(repository, ['git', 'status', '--porcelain'])).toBe('');
});

describe.each(PACKAGES)('the tarball of @patterns/%s', (name) => {
  const tarball = tarballOf(name);
  const project = emptyProject();

  let warnings: string;
  let peerManifests: string[];

  beforeAll(async () => {
    const { ours, others } = peersOf(name);
    await run(project, [...NPM_INSTALL, ...ours.map(tarballOf), ...others]);
    peerManifests = manifestsIn(project);
    warnings = (await outputOf(project, [...NPM_INSTALL, '--offline', tarball])).stderr;
  });

  it('holds the build, types, README and licence, and no tests', async () => {
    const files = (await run(project, ['tar', '--list', '--file', tarball]))
      .trim()
      .replaceAll('package/', '')
      .split('\n');
    expect(files).toEqual(
      expect.arrayContaining(['dist/index.js', 'dist/index.d.ts', 'README.md', 'LICENSE']),
    );
    const expected =
      /^(dist\/.*(?<!\.test|\.test-d)\.(js|d\.ts)|README\.md|CHANGELOG\.md|LICENSE|(dist\/cjs\/)?package\.json)$/;
    expect(files.filter((file) => !expected.test(file))).toEqual([]);
  });

  it('installs alone, and runs through import and require', async () => {
    expect(manifestsIn(project)).toEqual(
      [...peerManifests, `node_modules/@patterns/${name}/package.json`].sort(),
    );
    await expectItRuns(project, name);
  });

  it('installs with no warning, of an install script or anything else', () => {
    expect(warnings).toBe('');
  });

  it('has a README that links to files of the packed commit', () => {
    const base = `https://github.com/example/patterns/blob/${commit}/`;
    const links = readmeLinks(project, name);
    expect(links.filter((link) => !link.startsWith('https://'))).toEqual([]);
    const paths = links
      .filter((link) => link.startsWith(base))
      .map((link) => link.slice(base.length).replace(/#.*/, ''));
    expect(paths).toContain('README.md');
    expect(paths.filter((path) => !existsSync(join(repository, path)))).toEqual([]);
  });

  it('satisfies publint and attw', async () => {
    expect(await run(project, [tool('publint'), '--strict', tarball])).toContain('All good');
    await run(project, [tool('attw'), '--no-definitely-typed', tarball]);
  });
});

describe('all the tarballs in one project', () => {
  /** A file for each package, written from its name and its entry in `USES`. */
  const forEachPackage = (write: (name: string, use: string) => string, extension: string) =>
    Object.fromEntries(PACKAGES.map((name) => [`${name}.${extension}`, write(name, USES[name] ?? '')]));

  const typed = (name: string, use: string) => `import * as lib from '@patterns/${name}';
    export const six: number = ${use};
    // @ts-expect-error: the result is typed, not \`any\`
    export const text: string = ${use};`;
  const jestTest = (name: string, use: string) =>
    `const lib = require('@patterns/${name}'); test('works', () => expect(${use}).toBe(6));`;
  const oneCopy = (name: string) => `import * as imported from '@patterns/${name}';
    import required from './${name}.cjs';
    const names = Object.keys(imported);
    console.log(names.length > 0 && names.every((key) => imported[key] === required[key]));`;

  const project = emptyProject({
    ...forEachPackage(typed, 'ts'),
    ...forEachPackage(typed, 'mts'),
    ...forEachPackage(typed, 'cts'),
    ...forEachPackage(jestTest, 'test.js'),
    ...forEachPackage(oneCopy, 'mjs'),
    ...forEachPackage((name) => `module.exports = require('@patterns/${name}');`, 'cjs'),
    'all.mjs': PACKAGES.map((name) => `import './${name}.mjs';`).join('\n'),
    // Subject has private members, so it would not match itself from a second set of declarations.
    'made.cts': "import { Subject } from '@patterns/observer'; export const made = new Subject<number>();",
    'taken.mts': `import type { Subject } from '@patterns/observer';
      import { made } from './made.cjs';
      export const taken: Subject<number> = made;`,
  });
  const filesOf = (extension: string) => PACKAGES.map((name) => `${name}.${extension}`);

  beforeAll(async () => {
    const peers = PACKAGES.flatMap((name) => peersOf(name).others);
    await run(project, [...NPM_INSTALL, '--ignore-scripts', ...PACKAGES.map(tarballOf), ...peers]);
  });

  describe.each([
    [OLDEST_TYPESCRIPT, installed('tsc')],
    ['as in the workspace', tool('tsc')],
  ])('TypeScript %s', (_, tsc) => {
    it.each([
      ['--module commonjs', filesOf('ts')],
      ['--module node16', [...filesOf('mts'), ...filesOf('cts'), 'taken.mts']],
      ['--module nodenext', [...filesOf('mts'), ...filesOf('cts'), 'taken.mts']],
      ['--module esnext --moduleResolution bundler', filesOf('mts')],
    ])('compiles them with %s', async (settings, files) => {
      expect(await run(project, [tsc, ...STRICT_CHECK, ...settings.split(' '), ...files])).toBe('');
    });
  });

  it('Jest loads them with no configuration', async () => {
    const { numPassedTests } = JSON.parse(await run(project, [installed('jest'), '--runInBand', '--json']));
    expect(numPassedTests).toBe(PACKAGES.length);
  });

  it('Node and a bundler give import and require the same classes', async () => {
    const esbuild = [process.execPath, join(toolbox, 'node_modules/esbuild-wasm/bin/esbuild')];
    await run(project, [...esbuild, 'all.mjs', '--bundle', '--outfile=bundle.js']);
    for (const program of ['all.mjs', 'bundle.js']) {
      expect(await run(project, [process.execPath, program])).toBe('true\n'.repeat(PACKAGES.length));
    }
  });
});

describe.each(['18', '19'])('@patterns/observer/react, with React %s', (version) => {
  const program = `const steps = atom(3);
    const doubled = computed(() => steps.get() * 2);
    const html = renderToString(createElement(() => createElement('b', null, useValue(doubled))));`;
  const required = `const { atom, computed } = require('@patterns/observer');
    const { useValue } = require('@patterns/observer/react');
    const { createElement } = require('react');
    const { renderToString } = require('react-dom/server');`;
  const imported = required.replaceAll('const', 'import').replaceAll(/= require\((.*)\)/g, 'from $1');
  const typed = `import { atom } from '@patterns/observer';
    import { useValue } from '@patterns/observer/react';
    export const six: number = useValue(atom(6), { server: 0 });
    // @ts-expect-error: the result is typed, not \`any\`
    export const text: string = useValue(atom(6));`;

  const project = emptyProject({
    'hook.mjs': `${imported} ${program} console.log(html);`,
    'hook.cjs': `${required} ${program} console.log(html);`,
    'hook.test.js': `${required} ${program} test('works', () => expect(html).toBe('<b>6</b>'));`,
    ...Object.fromEntries(['ts', 'mts', 'cts'].map((extension) => [`typed.${extension}`, typed])),
  });

  beforeAll(async () => {
    const others = [`react@${version}`, `react-dom@${version}`];
    await run(project, [...NPM_INSTALL, '--ignore-scripts', tarballOf('observer'), ...others]);
  });

  it('runs through import, require and Jest', async () => {
    for (const file of ['hook.mjs', 'hook.cjs'])
      expect(await run(project, [process.execPath, file])).toBe('<b>6</b>\n');
    expect(JSON.parse(await run(project, [installed('jest'), '--runInBand', '--json'])).numPassedTests).toBe(
      1,
    );
  });

  it.each([
    ['--module commonjs', 'typed.ts'],
    ['--module node16', 'typed.mts typed.cts'],
    ['--module esnext --moduleResolution bundler', 'typed.mts'],
  ])("compiles with %s, without React's types", async (settings, files) => {
    const args = [...STRICT_CHECK, ...`${settings} ${files}`.split(' ')];
    expect(await run(project, [installed('tsc'), ...args])).toBe('');
  });
});
