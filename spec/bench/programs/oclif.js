import { run } from '@oclif/core';

export const main = () => run(process.argv.slice(2), new URL('oclif/', import.meta.url).href);
