import { Command, Flags } from '@oclif/core';

export default class Status extends Command {
  static description = 'Show what runs';
  static flags = { all: Flags.boolean({ description: 'Stopped services too' }) };

  async run() {}
}
