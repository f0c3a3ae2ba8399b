import { option, type Args } from 'argclass';
import { Base } from '../base.js';
import { Repository } from '../repository.js';

export default class Init extends Base {
  static branch = option.string().short('b').default('main').describe('Name of the first branch');

  async run({ branch }: Args<typeof Init>): Promise<void> {
    await Repository.create(this.root, branch);
    this.note(`Made an empty repository on ${branch}`);
  }
}
