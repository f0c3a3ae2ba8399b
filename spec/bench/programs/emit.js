import { Command, emit, option, runCli } from 'argclass';

class Logs extends Command {
  static json = option.jsonOutput();

  async run() {
    for (let id = 0; id < 100_000; id++) await emit(this, { id, level: 'info', text: `Request ${id} is done` });
  }
}

runCli(Logs);
