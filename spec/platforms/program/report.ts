import { Command, option, type Args } from 'argclass';

export default class Report extends Command {
  static days = option.integer().default(7);

  run({ days }: Args<typeof Report>): void {
    this.stdout.write(`Report on ${days} days\n`);
  }
}
