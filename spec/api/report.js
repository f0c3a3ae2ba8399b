// Compares the built package's public API with the reports in this folder. With --update, rewrites them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const root = join(import.meta.dirname, '../..');
const manifest = join(root, 'package.json');
const updates = process.argv.includes('--update');

for (const [entry, conditions] of Object.entries(JSON.parse(readFileSync(manifest, 'utf8')).exports)) {
  const types = conditions.require?.types;
  if (!types) continue;
  const quiet = { default: { logLevel: 'none', addToApiReportFile: false } };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: manifest,
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: join(root, types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [types],
          compilerOptions: { strict: true, module: 'nodenext', target: 'es2022', types: [] },
        },
      },
      apiReport: {
        enabled: true,
        // Types that only other types mention are part of the API all the same.
        includeForgottenExports: entry === '.',
        reportFileName: entry === '.' ? 'argclass' : entry.slice(2),
        reportFolder: import.meta.dirname,
        reportTempFolder: join(root, 'build/api'),
      },
      messages: { tsdocMessageReporting: quiet, extractorMessageReporting: quiet },
    },
  });
  if (!Extractor.invoke(config, { localBuild: updates }).succeeded) {
    console.error(`The API of "${entry}" has changed. If that is meant, run "npm run api" and commit the report.`);
    process.exitCode = 1;
  }
}
