import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { CliError } from 'argclass';

export interface App {
  name: string;
  image: string;
  replicas: number;
  production: boolean;
}

export interface LogEntry {
  level: 'info' | 'debug';
  text: string;
}

/** What a script finds as the `code` of an error, by the server's status. */
const ERROR_CODES: Record<number, string> = { 401: 'not-logged-in', 404: 'not-found' };

/** The client of server.ts. */
export class Api {
  constructor(
    readonly host: URL,
    readonly options: { token?: string; signal?: AbortSignal; caller?: string },
  ) {}

  signIn(account: string, password: string): Promise<{ token: string }> {
    return this.#json('POST', 'sessions', { account, password });
  }

  apps(limit = 100): Promise<App[]> {
    return this.#json('GET', `apps?limit=${limit}`);
  }

  app(name: string): Promise<App> {
    return this.#json('GET', `app?${new URLSearchParams({ name })}`);
  }

  deploy(app: App): Promise<App> {
    return this.#json('POST', 'apps', app);
  }

  async *logs(name: string, follow: boolean): AsyncGenerator<LogEntry> {
    const { body } = await this.#send('GET', `logs?${new URLSearchParams({ name, follow: String(follow) })}`);
    try {
      for await (const line of createInterface(Readable.from(body ?? []))) yield JSON.parse(line);
    } catch (cause) {
      this.#fail(cause);
    }
  }

  async #json<T>(method: string, path: string, body?: object): Promise<T> {
    return JSON.parse(await (await this.#send(method, path, body)).text());
  }

  async #send(method: string, path: string, body?: object): Promise<Response> {
    const { token = '', signal, caller = 'cloud' } = this.options;
    const headers = { authorization: `Bearer ${token}`, 'user-agent': caller };
    const request = { method, headers, signal, body: JSON.stringify(body) };
    const response = await fetch(new URL(path, this.host), request).catch((cause: unknown) => this.#fail(cause));
    if (response.ok) return response;
    const hint = response.status === 401 && token ? 'Run "cloud login".' : undefined;
    throw new CliError(await response.text(), { errorCode: ERROR_CODES[response.status], hint });
  }

  #fail(cause: unknown): never {
    this.options.signal?.throwIfAborted();
    throw new CliError(`Cannot reach ${this.host.origin}`, { errorCode: 'unreachable', cause });
  }
}
