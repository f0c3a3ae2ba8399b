import { Command, emit, meta, option, type Args } from 'argclass';
import { appName, connect } from '../connection.js';

export class Logs extends Command {
  static meta = meta({ summary: "Print an app's log", tool: { readOnly: true } });
  static app = appName;
  // An agent's call would never end.
  static follow = option.flag().short('f').commandLineOnly().userOnly().describe('Go on printing new entries');

  async run({ app, follow }: Args<typeof Logs>) {
    for await (const entry of connect(this).logs(app, follow)) {
      await emit(this, entry, ({ level, text }) => `${level.padEnd(5)} ${text}`);
    }
  }
}
