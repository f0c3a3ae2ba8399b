import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, lazy, meta, option, subcommands } from 'argclass';
import { ConfigCommand } from 'argclass/config';
import { yaml } from 'argclass/yaml';
import { folderWith } from './processes.js';
import { commandWith, run } from './programs.js';

/** A program with these fields and `config`, whose user has `text` in the file `name`. */
export function programWith(fields, { name = 'config.json', text, files, settings } = {}) {
  const folder = folderWith({ ...(text !== undefined && { [`home/sky/${name}`]: text }), 'work/.keep': '', ...files });
  const { commands, ...rest } = fields;
  const App = commandWith({
    meta: meta({ name: 'sky' }),
    config: option.configFile({ find: ['sky.json'], user: `sky/${name}`, formats: [yaml], ...settings }),
    json: option.jsonOutput(),
    ...rest,
    command: subcommands({ ...commands, config: ConfigCommand }),
  });
  const path = join(folder, 'home/sky', name);
  const cwd = join(folder, 'work');
  const env = { XDG_CONFIG_HOME: join(folder, 'home'), XDG_CONFIG_DIRS: join(folder, 'etc') };
  const sky = (line, config) => run(App, line, { cwd, ...config, env: { ...env, ...config?.env } });
  return {
    App,
    sky,
    path,
    cwd,
    env,
    folder,
    stored: () => (existsSync(path) ? readFileSync(path, 'utf8') : undefined),
  };
}

class Deploy extends Command {
  static replicas = option.integer().default(1).describe('How many');
  static env = option.choice(['staging', 'prod']);
  run(args) {
    this.stdout.write(JSON.stringify(args));
  }
}

export const SKY = {
  profile: option.profile().env('SKY_PROFILE'),
  host: option.string().env('SKY_HOST').default('api.example.com').userOnly(),
  token: option.string().env('SKY_TOKEN').secret().required(),
  dryRun: option.flag(),
  yes: option.flag().commandLineOnly(),
  tags: option.string().list(),
  commands: {
    Deploy,
    db: lazy(async () => commandWith({ password: option.string().secret(), port: option.integer() })),
  },
};
