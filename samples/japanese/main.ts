#!/usr/bin/env node
// A program that speaks Japanese. Its texts, and the catalogue in ja.ts, are a language model's translation.
import { Command, meta, option, positional, runCli, type Args } from 'argclass';

class Tea extends Command {
  static meta = meta({ name: 'japanese', description: 'お茶を注文します。' });
  static tea = positional.choice(['煎茶', '抹茶', 'ほうじ茶']).placeholder('お茶').describe('お茶の種類');
  static cups = option.integer().short('n').default(1).describe('杯数');
  static size = option.choice(['small', 'large']).describe('湯のみの大きさ');

  run({ tea, cups }: Args<typeof Tea>): void {
    this.stdout.write(`${tea}を ${cups} 杯お持ちします。\n`);
  }
}

// The catalogue is loaded only for help or an error.
runCli(Tea, { messages: () => import('./ja.js') });
