#!/usr/bin/env node
// One declaration for three callers: a person is asked, a script adds --json, and an agent starts `todo mcp`.
import { CliError, Command, Result, meta, option, positional, runCli, subcommands, type Args } from 'argclass';
import { Mcp } from 'argclass/mcp';
import { confirm } from 'argclass/prompts';
import { load, PRIORITIES, save } from './store.js';

class Add extends Command {
  static meta = meta({ summary: 'Add a task', tool: true });
  static title = positional.string().describe('What is to be done').prompt('What is to be done?');
  static priority = option.choice(PRIORITIES).default('normal').describe('How urgent it is').prompt('How urgent?');

  run({ title, priority }: Args<typeof Add>): Result {
    const tasks = load();
    const task = { id: (tasks.at(-1)?.id ?? 0) + 1, title, priority, done: false };
    save([...tasks, task]);
    return Result.data(task, ({ id }) => `Added task ${id}`);
  }
}

class List extends Command {
  static meta = meta({ summary: 'List the open tasks', tool: { readOnly: true } });
  static all = option.flag().describe('List the finished ones too');

  run({ all }: Args<typeof List>): Result {
    return Result.data(load().filter(({ done }) => all || !done));
  }
}

class Done extends Command {
  static meta = meta({ summary: 'Finish a task', tool: true });
  static id = positional.integer().describe('The number of the task').prompt('Which task?');

  run({ id }: Args<typeof Done>): Result {
    const tasks = load();
    const task = tasks.find((candidate) => candidate.id === id);
    if (!task) throw new CliError(`There is no task ${id}`);
    task.done = true;
    save(tasks);
    return Result.data(task, ({ title }) => `Finished "${title}"`);
  }
}

// No `tool`, so an agent can neither see nor call it.
class Clear extends Command {
  static meta = meta({ summary: 'Delete every task' });
  static yes = option.flag().userOnly().describe('Do not ask first');

  async run({ yes }: Args<typeof Clear>): Promise<void> {
    const agreed = yes || (await confirm(this, 'Delete every task?', { hint: 'Pass --yes to go ahead.' }));
    if (!agreed) throw new CliError('Nothing was deleted');
    save([]);
  }
}

class Todo extends Command {
  static meta = meta({ name: 'todo', version: '1.0.0', description: 'Keep a list of tasks in todo.json.' });
  static json = option.jsonOutput();
  static command = subcommands({ Add, List, Done, Clear, Mcp });
}

runCli(Todo);
