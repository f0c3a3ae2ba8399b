import { createRequire } from 'node:module';
import { describe, expect, it } from '@jest/globals';
import { Command, call, execute, option } from 'argclass';
import * as ansi from 'argclass/ansi';

const DARK = 'black red green yellow blue magenta cyan lightGray'.split(' ');
const LIGHT = 'darkGray lightRed lightGreen lightYellow lightBlue lightMagenta lightCyan white'.split(' ');
const colors = [...DARK.map((name, at) => [name, 30 + at]), ...LIGHT.map((name, at) => [name, 90 + at])];
const STYLES = [
  ['bold', 1, 22],
  ['italic', 3, 23],
  ['underline', 4, 24],
  ...colors.map(([name, code]) => [name, code, 39]),
  ...colors.map(([name, code]) => [`on${name[0].toUpperCase()}${name.slice(1)}`, code + 10, 49]),
];

it.each(STYLES)('%s is code %i, alone and in a chain', (name, open, close) => {
  const text = `\x1b[${open}mx\x1b[${close}m`;
  expect([ansi[name]('x'), ansi.noStyle[name]('x')]).toEqual([text, text]);
});

it('chains, and exports nothing else', () => {
  expect(ansi.bold.red.onWhite('x')).toBe('\x1b[1m\x1b[31m\x1b[107mx\x1b[49m\x1b[39m\x1b[22m');
  expect(['x'].map(ansi.noStyle)).toEqual(['x']);
  expect(Object.keys(ansi).sort()).toEqual([...STYLES.map(([name]) => name), 'noStyle', 'stylesFor'].sort());
});

describe.each([
  ['this copy', ansi],
  ['another copy', createRequire(import.meta.url)('../../dist/ansi.cjs')],
])('stylesFor of %s', (_, { stylesFor }) => {
  let seen;
  class Inner extends Command {
    run() {
      seen = ['stdout', 'stderr'].map((name) => stylesFor(this, name));
    }
  }
  class Paint extends Command {
    static color = option.color().env('COLOR');
    static json = option.jsonOutput();
    run = () => call(this, Inner);
  }
  const streams = { stdout: { write() {} }, stderr: { write() {}, isTTY: true } };

  it.each([
    [[], {}, [false, true]],
    [['--json'], {}, [true, true]],
    [['--color'], { env: { NO_COLOR: '1' } }, [true, true]],
    [['--no-color'], { stylingMode: 'on' }, [false, false]],
    [[], { env: { COLOR: 'never' } }, [false, false]],
    [[], { env: { NO_COLOR: '1' } }, [false, false]],
    [[], { env: { FORCE_COLOR: '1' } }, [true, true]],
    [[], { stylingMode: 'off' }, [false, false]],
  ])('follows each stream for %j and %j', async (words, config, styled) => {
    await execute(Paint, words, { env: {}, ...streams, ...config });
    expect(seen.map(({ red }) => red.bold('x'))).toEqual(styled.map((isOn) => (isOn ? ansi.red.bold('x') : 'x')));
    for (const styles of seen) {
      expect(Object.keys(styles).sort()).toEqual([...STYLES.map(([name]) => name), 'noStyle'].sort());
    }
  });
});
