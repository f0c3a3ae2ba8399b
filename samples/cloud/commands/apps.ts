import { Command, meta, option, Result, subcommands, type Args } from 'argclass';
import { integerIn } from 'argclass/kinds';
import { connect } from '../connection.js';

class List extends Command {
  static meta = meta({ summary: 'List the apps', tool: { readOnly: true } });
  static limit = option.custom(integerIn(1, 100)).short('n').default(20).describe('List at most this many');

  async run({ limit }: Args<typeof List>) {
    return Result.data(await connect(this).apps(limit));
  }
}

export class Apps extends Command {
  static meta = meta({ summary: 'Work with apps' });
  static command = subcommands({ List }).required();
}
