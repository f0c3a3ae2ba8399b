import { parseArgs } from 'node:util';

const options = {
  verbose: { type: 'boolean', short: 'v' },
  env: { type: 'string', short: 'e' },
  replicas: { type: 'string', short: 'r', default: '2' },
  'dry-run': { type: 'boolean' },
  tag: { type: 'string', multiple: true },
  all: { type: 'boolean' },
};

export const parse = (args) => parseArgs({ args, options, allowPositionals: true });

export function main() {
  const { values, positionals } = parse(process.argv.slice(2));
  const [command, service] = positionals;
  const { env, tag, verbose } = values;
  if (command !== 'deploy' || !['staging', 'prod'].includes(env)) throw new Error('Bad command line');
  globalThis.ran({ service, env, replicas: Number(values.replicas), dryRun: values['dry-run'], tag, verbose });
}
