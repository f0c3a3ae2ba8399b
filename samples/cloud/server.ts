#!/usr/bin/env node
// The other side of the sample. It listens only on the loopback, and keeps everything in memory.
import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { Command, meta, option, runCli, type Args } from 'argclass';
import { integerIn } from 'argclass/kinds';
import type { App, LogEntry } from './api.js';

const PASSWORD = 'open-sesame';

class Account {
  readonly apps = new Map<string, App>();
  readonly #logs = new Map<string, LogEntry[]>();
  readonly #followers = new EventEmitter().setMaxListeners(0);

  constructor(...apps: App[]) {
    for (const app of apps) this.deploy(app, 'the server');
  }

  deploy(app: App, caller: string): App {
    const entry: LogEntry = { level: 'info', text: `Started ${app.image} x${app.replicas}, for ${caller}` };
    this.apps.set(app.name, app);
    this.#logs.set(app.name, [...(this.#logs.get(app.name) ?? []), entry]);
    this.#followers.emit(`app ${app.name}`, entry);
    return app;
  }

  sendLog(name: string, follow: boolean, response: ServerResponse): void {
    const send = (entry: LogEntry) => response.write(`${JSON.stringify(entry)}\n`);
    this.#logs.get(name)?.forEach(send);
    if (!follow) return void response.end();
    const timer = setInterval(send, 500, { level: 'debug', text: 'Healthy' });
    this.#followers.on(`app ${name}`, send);
    response.on('close', () => {
      clearInterval(timer);
      this.#followers.off(`app ${name}`, send);
    });
  }
}

const accounts = new Map([
  [
    'work',
    new Account(
      { name: 'web', image: 'web:41', replicas: 3, production: true },
      { name: 'worker', image: 'worker:7', replicas: 2, production: false },
      { name: 'preview', image: 'web:42', replicas: 1, production: false },
    ),
  ],
  ['home', new Account({ name: 'blog', image: 'blog:2', replicas: 1, production: false })],
]);
const sessions = new Map<string, Account>();

async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');
  const route = `${request.method} ${pathname}`;
  const body = JSON.parse((await text(request)) || '{}');
  const send = (value: unknown) => response.end(JSON.stringify(value));
  const refuse = (status: number, message: string) => response.writeHead(status).end(message);

  if (route === 'POST /sessions') {
    const account = accounts.get(body.account);
    if (!account || body.password !== PASSWORD) return refuse(401, 'The account or the password is wrong');
    const token = randomUUID();
    sessions.set(`Bearer ${token}`, account);
    return send({ token });
  }

  const account = sessions.get(request.headers.authorization ?? '');
  if (!account) return refuse(401, 'The server does not know this token');
  if (route === 'GET /apps') return send([...account.apps.values()].slice(0, Number(searchParams.get('limit'))));
  if (route === 'POST /apps') return send(account.deploy(body, request.headers['user-agent'] ?? 'a client'));

  const name = searchParams.get('name') ?? '';
  const app = account.apps.get(name);
  if (!app) return refuse(404, `There is no app called "${name}"`);
  return route === 'GET /logs' ? account.sendLog(name, searchParams.get('follow') === 'true', response) : send(app);
}

class Server extends Command {
  static meta = meta({ description: 'Serve the API that the sample talks to, and print its address.' });
  static port = option.custom(integerIn(0, 65535)).default(0).describe('The port, or 0 for any free one');

  async run({ port }: Args<typeof Server>) {
    const server = createServer((request, response) => {
      answer(request, response).catch(() => response.writeHead(400).end('The request cannot be read'));
    });
    await once(server.listen(port, '127.0.0.1'), 'listening');
    const address = server.address();
    if (typeof address === 'object') console.log(`http://127.0.0.1:${address?.port}`);
    await once(server, 'close');
  }
}

runCli(Server);
