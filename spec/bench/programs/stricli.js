import { buildApplication, buildCommand, buildRouteMap, numberParser, run } from '@stricli/core';

const deploy = buildCommand({
  docs: { brief: 'Roll a service out' },
  parameters: {
    positional: { kind: 'tuple', parameters: [{ parse: String, brief: 'Service to deploy' }] },
    flags: {
      verbose: { kind: 'boolean', brief: 'Say more' },
      env: { kind: 'enum', values: ['staging', 'prod'], brief: 'Where to deploy' },
      replicas: { kind: 'parsed', parse: numberParser, default: '2', brief: 'How many copies' },
      dryRun: { kind: 'boolean', brief: 'Change nothing' },
      tag: { kind: 'parsed', parse: String, variadic: true, optional: true, brief: 'Labels' },
    },
    aliases: { v: 'verbose', e: 'env', r: 'replicas' },
  },
  func: (flags, service) => globalThis.ran({ service, ...flags }),
});

const status = buildCommand({
  docs: { brief: 'Show what runs' },
  parameters: { flags: { all: { kind: 'boolean', brief: 'Stopped services too' } } },
  func() {},
});

const routes = buildRouteMap({ routes: { deploy, status }, docs: { brief: 'Ship' } });
const app = buildApplication(routes, { name: 'ship', scanner: { caseStyle: 'allow-kebab-for-camel' } });

export const main = () => run(app, process.argv.slice(2), { process });
