// Builds the package in the current folder. With `--noCheck`, it writes the same files without checking their types.
//
//   dist/**/*.js        ES modules. Node and bundlers load these for `import` and `require` alike.
//   dist/cjs/**/*.js    CommonJS, for loaders that cannot require an ES module, such as Jest's.
//   dist/cjs/**/*.d.ts  The only declarations: TypeScript would take a second set's classes for different ones.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';

// Loaded once for both formats: most of a short `tsc` run goes to starting it.
const ts = createRequire(resolve('package.json'))('typescript');

/** Each file compiles on its own, so only the type checker needs to read what it imports. */
const UNCHECKED = { noCheck: true, noResolve: true };

function stopOn(problems) {
  if (problems.length === 0) return;
  console.error(ts.formatDiagnostics(problems, ts.createCompilerHost({})));
  process.exit(1);
}

function compile(overrides) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (problem) => stopOn([problem]) };
  const config = ts.getParsedCommandLineOfConfigFile('tsconfig.build.json', overrides, host);
  stopOn(config.errors);
  const program = ts.createProgram(config.fileNames, config.options);
  stopOn(overrides.noCheck ? program.getSyntacticDiagnostics() : ts.getPreEmitDiagnostics(program));
  stopOn(program.emit().diagnostics);
}

// The compiler never deletes, so the output of a removed file would be published.
rmSync('dist', { recursive: true, force: true });

compile({ declarationDir: resolve('dist/cjs'), ...(process.argv.includes('--noCheck') && UNCHECKED) });
for (const { module } of Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)) {
  if (module) writeFileSync(module.replace(/js$/, 'd.ts'), `export * from './cjs/${basename(module)}';\n`);
}

compile({
  outDir: resolve('dist/cjs'),
  module: ts.ModuleKind.CommonJS,
  verbatimModuleSyntax: false,
  isolatedModules: true,
  // The first run has checked the types and written them.
  ...UNCHECKED,
  lib: [],
  declaration: false,
  isolatedDeclarations: false,
});
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
