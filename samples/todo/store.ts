// Synchronous, so that two calls of an agent cannot come between each other's load and save.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const FILE = 'todo.json';

export const PRIORITIES = ['low', 'normal', 'high'] as const;

export interface Task {
  readonly id: number;
  readonly title: string;
  readonly priority: (typeof PRIORITIES)[number];
  done: boolean;
}

export function load(): Task[] {
  return existsSync(FILE) ? (JSON.parse(readFileSync(FILE, 'utf8')) as Task[]) : [];
}

export function save(tasks: readonly Task[]): void {
  writeFileSync(FILE, `${JSON.stringify(tasks, null, 2)}\n`);
}
