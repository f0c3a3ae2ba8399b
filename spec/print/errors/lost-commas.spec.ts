// Through npm's .ps1 shim, PowerShell turns `a,b` into `a b`.
import { describe, expect, it } from '@jest/globals';
import { option, positional } from 'argclass';
import { commandWith, hintOf } from '../../support/programs.js';

const choice = () => option.choice(['a', 'b', "it's"]);

describe('a refused value with spaces', () => {
  it.each([
    [['--format', 'a b'], "'a,b'", choice().list().split(',')],
    [['--format=a b'], "'--format=a,b'", choice().list()],
    [['-fa b'], "'-fa,b'", choice().list().split(',').short('f')],
    [['--format', 'a,b a'], "'a,b,a'", choice().list().split(',')],
    [['--format', 'A b'], "'A,b'", choice().ignoreCase().list().split(',')],
    [['--format', "a it's"], "'a,it''s'", choice().list().split(',')],
    [['--format', '1 2 3'], "'1,2,3'", option.integer().list().split(',')],
    [['--format', 'x y'], "'x,y'", option.choice(['x,y'])],
    [['1 2'], "'1,2'", positional.integer().list().split(',')],
  ])('in %j gets the hint to write %s', async (line, quoted, format) => {
    expect(await hintOf(commandWith({ format }), line)).toBe(
      `If the spaces stand for commas, write ${quoted}. PowerShell needs the quotes.`,
    );
  });

  it.each([
    ['one value is taken', ['--format', 'a b'], choice()],
    ['this word is not cut', ['--format', 'a b'], choice().list()],
    ['it is cut elsewhere', ['--format', 'a b'], choice().list().split(':')],
    ['a part is no choice', ['--format', 'a z'], choice().list().split(',')],
    ['it is a secret', ['--format', '1 2'], option.integer().list().split(',').secret()],
    ['it is from a variable', [], choice().list().split(',').env('FORMAT')],
  ])('gets none where %s', async (_, line, format) => {
    expect(await hintOf(commandWith({ format }), line, { env: { FORMAT: 'a b' } })).not.toContain('PowerShell');
  });
});
