import { join } from 'node:path';
import { eventually, folderWith, spawned } from './processes.js';

/** A real terminal, in a tmux server of its own. */
export class Terminal {
  #socket = join(folderWith(), 'tmux');

  constructor(command, { columns = 200, rows = 60, cwd, env = {} } = {}) {
    const size = ['-x', String(columns), '-y', String(rows)];
    const { stderr } = spawned(
      'tmux',
      ['-u', '-f', '/dev/null', '-S', this.#socket, 'new-session', '-d', ...size, command],
      { cwd, env: { SHELL: '/bin/sh', ...env } },
    );
    if (stderr) throw new Error(stderr);
  }

  #tmux(...words) {
    return spawned('tmux', ['-u', '-S', this.#socket, ...words]).stdout;
  }

  /** Sends the bytes of a text, so `\t` is TAB and `\r` is Enter. */
  type(text) {
    this.#tmux('send-keys', '-H', ...[...Buffer.from(text)].map((byte) => byte.toString(16)));
  }

  screen({ styled = false } = {}) {
    return this.#tmux('capture-pane', '-p', ...(styled ? ['-e'] : [])).trimEnd();
  }

  async waitFor(pattern) {
    await eventually(
      () => pattern.test(this.screen()),
      () => `${pattern} never appeared in:\n${this.screen()}`,
    );
    return this.screen();
  }

  close() {
    this.#tmux('kill-server');
  }
}
