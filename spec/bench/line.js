/** The line that every program is given, and the values that it must make of it. */
export const LINE = 'deploy web -v -r 3 --env prod --dry-run --tag a --tag b'.split(' ');
export const VALUES = { service: 'web', env: 'prod', replicas: 3, dryRun: true, tag: ['a', 'b'], verbose: true };
