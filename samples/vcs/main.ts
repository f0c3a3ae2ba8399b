#!/usr/bin/env node
import { runCli } from 'argclass';
import { App, config } from './app.js';

runCli(App, config);
