import assert from 'node:assert/strict';
import { test } from 'node:test';
import { invoke, verify } from 'argclass/testing';
import { App } from '../src/app.ts';

test('is declared correctly', () => verify(App));

test('greets someone', async () => {
  assert.deepEqual(await invoke(App, ['greet', 'Ada', '-s']), { exitCode: 0, stdout: 'HELLO, ADA!\n', stderr: '' });
});
