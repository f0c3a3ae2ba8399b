import { CliError, Command, meta, option, Result, type Args } from 'argclass';
import { integerIn } from 'argclass/kinds';
import { confirm } from 'argclass/prompts';
import type { App } from '../api.js';
import { appName, connect } from '../connection.js';

/** A set of options. Only the user's own command line can say yes. */
export class Confirmation extends Command {
  static yes = option.flag().short('y').commandLineOnly().userOnly().describe('Do not ask before changing production');
}

export async function confirmChange(command: Command, { name, production }: App): Promise<void> {
  if (!production || command.argsOf(Confirmation).yes) return;
  const advice = { hint: 'Pass --yes to go ahead.', errorCode: 'confirmation-required' };
  if (await confirm(command, `Deploy ${name} to production?`, advice)) return;
  throw new CliError('Nothing was deployed', { errorCode: 'declined' });
}

export const deployed = (app: App) =>
  Result.data(app, ({ name, image, replicas }) => `Deployed ${name}: ${image} x${replicas}`);

export class Deploy extends Confirmation {
  static meta = meta({ summary: 'Deploy an app', tool: true });
  static app = appName;
  static image = option.string().describe('What to run, if not the present image');
  static replicas = option.custom(integerIn(1, 10)).describe('How many copies to run, if not as many as now');

  async run({ app: name, image, replicas }: Args<typeof Deploy>) {
    const api = connect(this);
    const app = await api.app(name);
    await confirmChange(this, app);
    return deployed(await api.deploy({ ...app, image: image ?? app.image, replicas: replicas ?? app.replicas }));
  }
}
