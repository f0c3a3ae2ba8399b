import { Command, meta, withOptions, type Args } from 'argclass';
import { appName, appNames, connect, Connection } from '../connection.js';
import { Confirmation, confirmChange, deployed } from './deploy.js';

const CopyOptions = withOptions(Command, { source: Connection, target: Connection }, Confirmation);

export class Copy extends CopyOptions {
  // It has two connections of its own, and so no use for the root's.
  static meta = meta({ summary: 'Copy an app to another account or server', liftsRequirements: true });
  static app = appName.complete((_prefix, { argsOf }) => {
    const { sourceHost, sourceToken } = argsOf(CopyOptions);
    return appNames({ host: sourceHost, token: sourceToken });
  });

  async run({ app: name, sourceHost, sourceToken, targetHost, targetToken }: Args<typeof Copy>) {
    const app = await connect(this, { host: sourceHost, token: sourceToken }).app(name);
    await confirmChange(this, app);
    return deployed(await connect(this, { host: targetHost, token: targetToken }).deploy(app));
  }
}
