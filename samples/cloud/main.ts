#!/usr/bin/env node
import { runCli } from 'argclass';
import { Cloud } from './app.js';

runCli(Cloud);
