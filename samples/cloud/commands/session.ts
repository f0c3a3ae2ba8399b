import { Command, meta, option, Result, withOptions, type Args } from 'argclass';
import { saveConfig } from 'argclass/config';
import { connect, Connection } from '../connection.js';

export class Login extends withOptions(Command, Connection) {
  static meta = meta({ summary: 'Sign in, and store the token', liftsRequirements: true });
  // Still the root's --host. Adjusting it makes it this command's own requirement, which is not lifted.
  static host = Connection.host.prompt('Which server?');
  static account = option.string().required().prompt('Which account?').describe('Whom to sign in as');
  static password = option.string().secret().required().userOnly().prompt('Password').describe('Its password');

  async run({ host, account, password }: Args<typeof Login>) {
    const { token } = await connect(this, { host }).signIn(account, password);
    // The token is stored with its host, in the chosen profile.
    const file = await saveConfig(this, Connection, { host, token });
    return Result.data({ account, file }, () => `Signed in as ${account}. The token is in ${file}`);
  }
}

export class Logout extends Command {
  static meta = meta({ summary: 'Forget the stored token', liftsRequirements: true });

  async run() {
    await saveConfig(this, Connection, { token: undefined });
  }
}
