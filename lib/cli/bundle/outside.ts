import type { Plugin } from 'rolldown';
import type { Package } from './packages.js';

const PREFIX = '\0outside:';

/**
 * Leaves out the packages that are installed with the program. A static import of one becomes a `require`, and rolldown
 * would take the whole of an ES module for its default export. So such an import goes through a module that tells the two apart.
 */
export function keepOutside(program: Package | undefined): Plugin {
  const names = Object.keys({
    ...program?.dependencies,
    ...program?.optionalDependencies,
    ...program?.peerDependencies,
  });
  return {
    name: 'keep-outside',
    resolveId(specifier, importer, { kind }) {
      if (!names.some((name) => `${specifier}/`.startsWith(`${name}/`))) return null;
      if (kind !== 'import-statement' || importer?.startsWith(PREFIX)) return { id: specifier, external: true };
      return `${PREFIX}${specifier}.mjs`;
    },
    load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const specifier = JSON.stringify(id.slice(PREFIX.length, -'.mjs'.length));
      return `export * from ${specifier};
        const whole = require(${specifier});
        export default require('node:util/types').isModuleNamespaceObject(whole) ? whole.default : whole;`;
    },
  };
}
