import { Command, invocationOf, option, positional, type Args, type Candidate } from 'argclass';
import { url } from 'argclass/kinds';
import { Api } from './api.js';

/** A set of options. With `.userOnly()`, neither a project's file nor an agent can send the token elsewhere. */
export class Connection extends Command {
  static host = option.custom(url()).required().userOnly().describe('The address of the server');
  static token = option.string().secret().required().userOnly().describe('What "cloud login" stores');
}

/** A client for a running command. It tells the server which command and options were typed, and no values. */
export function connect(command: Command, { host, token }: { host: URL; token?: string } = command.argsOf(Connection)) {
  const { path, given } = invocationOf(command);
  const typed = given.filter(({ source }) => source === 'argv').map(({ name }) => name);
  return new Api(host, { token, signal: command.signal, caller: ['cloud', ...path, ...typed].join(' ') });
}

/** What TAB offers for an app. The host and the token come from the line, a variable or a file, as in a run. */
export async function appNames({ host, token }: Partial<Args<typeof Connection>>): Promise<Candidate[]> {
  const apps = host ? await new Api(host, { token }).apps() : [];
  return apps.map(({ name, image }) => ({ value: name, description: image }));
}

export const appName = positional
  .string()
  .complete((_prefix, { argsOf }) => appNames(argsOf(Connection)))
  .describe('The name of the app');
