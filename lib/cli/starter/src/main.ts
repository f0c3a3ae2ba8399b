import { runCli } from 'argclass';
import { App } from './app.ts';

runCli(App);
