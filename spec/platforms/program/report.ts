import { Command, option, type Args } from 'argclass';
import { integerIn } from 'argclass/kinds';

export default class Report extends Command {
  static days = option.custom(integerIn(1, 365)).default(7);

  run({ days }: Args<typeof Report>): void {
    this.stdout.write(`Report on ${days} days\n`);
  }
}
