import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PACKAGES, ROOT } from '../repository.js';

function reportOf(projectFolder: string, entry: string) {
  const folder = mkdtempSync(join(tmpdir(), 'patterns-api-'));
  // The build has checked these declarations, and the install tests check them as a user's compiler does.
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    module: 'nodenext',
    lib: ['es2023', 'dom'],
    types: [],
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: join(projectFolder, entry),
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      newlineKind: 'lf',
      // A type that is not exported still shapes the signatures that use it.
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'report',
        reportFolder: folder,
        reportTempFolder: folder,
      },
    },
  });
  Extractor.invoke(config, { localBuild: true, messageCallback: (message) => void (message.handled = true) });
  const report = readFileSync(join(folder, 'report.api.md'), 'utf8');
  rmSync(folder, { recursive: true });
  return report;
}

const ENTRIES = [...PACKAGES, 'observer/react'];

it.each(ENTRIES)('@patterns/%s has the public types of its report (npm run api:update)', async (entry) => {
  const [name = '', subpath] = entry.split('/');
  const folder = join(ROOT, 'packages', name);
  const report = reportOf(folder, `dist/${subpath ?? 'index'}.d.ts`);
  expect(report.replace(/\/\/.*/g, '')).not.toMatch(/\bany\b/);
  await expect(report).toMatchFileSnapshot(join(folder, `${entry.replace('/', '.')}.api.md`));
});
