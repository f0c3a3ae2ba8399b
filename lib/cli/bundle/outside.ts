import { join } from 'node:path';
import type { Plugin, RolldownLog } from 'rolldown';
import { resolveFrom, type Package } from './packages.js';

const PREFIX = '\0outside:';

/**
 * Leaves out the packages that are installed with the program. A static import of one becomes a `require`, and rolldown
 * would take the whole of an ES module for its default export. So such an import goes through a module that tells the two apart.
 */
export function keepOutside(program: Package | undefined, refuse: (log: RolldownLog) => void): Plugin {
  const names = Object.keys({
    ...program?.dependencies,
    ...program?.optionalDependencies,
    ...program?.peerDependencies,
  });
  const withTwoFiles = new Set<string>();
  return {
    name: 'keep-outside',
    async resolveId(specifier, importer, { kind }) {
      if (!program || !names.some((name) => `${specifier}/`.startsWith(`${name}/`))) return null;
      if (kind !== 'import-statement' || importer?.startsWith(PREFIX)) return { id: specifier, external: true };
      const manifest = join(program.folder, 'package.json');
      const imported = await this.resolve(specifier, manifest, { kind });
      const required = resolveFrom(manifest, specifier);
      if (imported && !required) refuse({ code: 'IMPORT_ONLY', message: '', id: importer, exporter: specifier });
      if (imported && imported.id !== required) withTwoFiles.add(specifier);
      return `${PREFIX}${specifier}.mjs`;
    },
    load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const name = id.slice(PREFIX.length, -'.mjs'.length);
      const specifier = JSON.stringify(name);
      // A file for `require` that was compiled from the file for `import` has this mark.
      const isCompiled = withTwoFiles.has(name) && "whole?.__esModule && 'default' in whole";
      return `export * from ${specifier};
        const whole = require(${specifier});
        export default require('node:util/types').isModuleNamespaceObject(whole) || ${isCompiled} ? whole.default : whole;`;
    },
  };
}
