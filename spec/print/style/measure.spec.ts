import { expect, it } from '@jest/globals';
import stringWidth from 'fast-string-width';
import { isNarrow } from '../../../lib/print/style/measure.js';

it('calls narrow only what the width tables give one cell, also once it is normalized', () => {
  const printable = Array.from({ length: 0x10000 - 0x20 }, (_, at) => String.fromCharCode(at + 0x20));
  const narrow = printable.filter((character) => character !== '\x7f' && isNarrow(character));
  expect(narrow).toEqual(expect.arrayContaining([...'aöłệλж—’…€→']));
  expect(narrow.filter((one) => stringWidth(one + one) !== 2 || one.normalize().length !== 1)).toEqual([]);
});
