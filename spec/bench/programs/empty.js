import 'empty-package';

export const main = () => globalThis.ran(undefined);
