/** The default export of an ES module, or the exports of a CommonJS one. It may be a promise. */
export async function importDefault(path: string): Promise<unknown> {
  const exported = (await importModule(path)).default as { __esModule?: boolean; default?: unknown } | undefined;
  // An ES module that was compiled to CommonJS has its own default export one level down.
  return exported?.__esModule ? exported.default : exported;
}

async function importModule(path: string): Promise<{ default?: unknown }> {
  const { pathToFileURL } = await import('node:url');
  try {
    // Our CommonJS build and users' bundlers rewrite every import() that they can see, to what cannot load any file.
    const load = new Function('url', 'return import(url)') as (url: string) => Promise<object>;
    return await load(pathToFileURL(path).href);
  } catch (error) {
    // Default Jest has no import(), and a process may forbid code that is made from text.
    const { code, name } = (error ?? {}) as { code?: unknown; name?: unknown };
    if (name !== 'EvalError' && !String(code).startsWith('ERR_VM_DYNAMIC_IMPORT')) throw error;
    const { createRequire } = await import('node:module');
    return { default: createRequire(path)(path) };
  }
}
