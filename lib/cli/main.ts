#!/usr/bin/env node
import { runCli } from 'argclass';
import { App } from './app.js';

void runCli(App);
