import { Default, lazy, subcommands } from 'argclass';
import { Base } from '../../base.js';

export default class Remote extends Base {
  static command = subcommands({
    list: Default(lazy(() => import('./list.js'), { summary: 'List the remotes' })),
    add: lazy(() => import('./add.js'), { summary: 'Remember a remote' }),
    remove: lazy(() => import('./remove.js'), { summary: 'Forget a remote', aliases: ['rm'] }),
  });
}
