// The sample's callers that a pipe cannot stand for, on one list of tasks. spec/samples replays transcript.txt.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from '@jest/globals';
import { connect } from '../mcp/client.js';
import { describeWith, folderWith, root } from '../support/processes.js';
import { Terminal } from '../support/terminal.js';
import { updated } from '../support/transcript.js';

const main = join(root, 'build/samples/todo/main.js');

describeWith(['tmux'], 'the todo sample', () => {
  let terminal;
  afterAll(() => terminal?.close());

  it('shows a person what terminal.txt shows, and an agent the same tasks', async () => {
    const cwd = folderWith({ rc: `PS1='$ '; todo() { node '${main}' "$@"; }` });
    terminal = new Terminal('bash --noprofile --rcfile rc', { cwd });
    for (const [text, keys] of [
      [/\$$/, 'todo add\r'],
      [/to be done\?\n> /, 'Water the plants\r'],
      [/> normal/, '\x1b[B\r'],
      [/task 1\n\$$/, 'todo list --json\r'],
      [/]\n\$$/, 'todo mcp\r'],
      [/Waiting/, '\x03'],
      [/\^C\s*\$$/, 'echo $?\r'],
    ]) {
      await terminal.waitFor(text);
      terminal.type(keys);
    }
    const screen = `${await terminal.waitFor(/\n\d+\n\$$/)}\n`;
    const path = join(root, 'samples/todo/terminal.txt');
    expect(screen).toBe(updated(path, screen, readFileSync(path, 'utf8')));

    const { client, call } = await connect([main, 'mcp'], { cwd });
    const [{ tools }, done] = await Promise.all([client.listTools(), call('done', { id: 1 })]).finally(() =>
      client.close(),
    );
    expect(tools.map(({ name }) => name)).toEqual(['add', 'list', 'done']);
    expect(done.structuredContent).toEqual({ id: 1, title: 'Water the plants', priority: 'high', done: true });
  });
});
