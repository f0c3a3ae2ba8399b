import { Command, option, subcommands } from 'argclass';
import { ConfigCommand, saveConfig } from 'argclass/config';
import { duration } from 'argclass/kinds';
import { same } from './exact.js';

export class Login extends Command {
  // Without a return type, though the parent's type depends on this class.
  async run() {
    const path = await saveConfig(this, Sky, { host: 'h', token: undefined, wait: 1, mode: 'ro', tags: ['a'] });
    same<typeof path, string>();
    this.stdout.write(path);

    // @ts-expect-error no such argument
    await saveConfig(this, Sky, { hots: 'h' });
    // @ts-expect-error a duration is a number
    await saveConfig(this, Sky, { wait: '1s' });
    // @ts-expect-error no such choice
    await saveConfig(this, Sky, { mode: 'wo' });
    // @ts-expect-error a list
    await saveConfig(this, Sky, { tags: 'a' });
    // @ts-expect-error the subcommand is no setting
    await saveConfig(this, Sky, { command: this });
    // @ts-expect-error not even to remove it
    await saveConfig(this, Sky, { command: undefined });
    // @ts-expect-error all of a parent's values include the subcommand
    await saveConfig(this, Sky, this.argsOf(Sky));
    const mistyped = { host: 'h', tokn: 't' };
    // @ts-expect-error a wrong key of an object that is no literal
    await saveConfig(this, Sky, mistyped);
    // @ts-expect-error a command without arguments
    await saveConfig(this, Login, { host: 'h' });
  }
}

export class Sky extends Command {
  static config = option.configFile({ user: 'sky/config.json' });
  static host = option.string().default('api.example.com');
  static token = option.string().required();
  static wait = option.custom(duration());
  static mode = option.choice(['ro', 'rw']);
  static tags = option.string().list();
  static command = subcommands({ Login, config: ConfigCommand });
}
