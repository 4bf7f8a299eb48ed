import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  binomial,
  binomialRow,
  bitLength,
  pointsError,
  ratioToNumber,
  reindexError,
  scaleToIntegers,
  toRational,
} from '../src/index.js';

const withCode = (code) => expect.objectContaining({ name: 'ConowheelError', code });

describe('toRational', () => {
  test.each([
    ['0.1', 1n, 10n],
    [0.1, 1n, 10n],
    [1e21, 10n ** 21n, 1n],
    [5e-324, 5n, 10n ** 324n],
    ['-1/3', -1n, 3n],
    ['2.5e-7', 25n, 10n ** 8n],
    ['+.5', 5n, 10n],
    ['-7.', -7n, 1n],
    ['1.25E3', 1250n, 1n],
    ['9'.repeat(300), 10n ** 300n - 1n, 1n],
  ])('%s means what was typed', (given, numerator, denominator) => {
    expect(toRational(given)).toEqual({ numerator, denominator });
  });

  test.each(['', '.', 'e5', '0x10', '1/0', '1/-2', '1 2', 'one', NaN, Infinity, null, undefined])(
    'refuses %s',
    (given) => expect(() => toRational(given)).toThrow(withCode('invalid-number')),
  );

  test.each(['1e999999999', '1e-999999999'])('refuses to write out %s', (given) => {
    expect(() => toRational(given)).toThrow(withCode('limit-exceeded'));
  });

  test('a double comes back from its exact value', () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
        const { numerator, denominator } = toRational(value);
        const error = Math.abs(ratioToNumber(numerator, denominator) - value);
        expect(error).toBeLessThanOrEqual(Math.abs(value) * 2 ** -50 + 5e-324);
      }),
    );
  });
});

describe('scaleToIntegers', () => {
  test('scales each column on its own', () => {
    const { points, scales } = scaleToIntegers([
      ['1/3', 0.5, 7n],
      ['1/2', '1e-2', -1],
    ]);
    expect(scales).toEqual([6n, 100n, 1n]);
    expect(points).toEqual([
      [2n, 50n, 7n],
      [3n, 1n, -1n],
    ]);
  });

  test('names the row at fault', () => {
    expect(() =>
      scaleToIntegers([
        [1, 2],
        [3, 'x'],
      ]),
    ).toThrow(/^Row 2 .* column 2: "x"/);
    expect(() => scaleToIntegers([[1, 2], [3]])).toThrow('Row 2 has 1 coordinate; expected 2.');
    expect(() => scaleToIntegers([[1, 2, 3]], 2)).toThrow(withCode('dimension-mismatch'));
    expect(() => scaleToIntegers([])).toThrow(withCode('empty-input'));
  });

  test('refuses a common denominator that would fill the memory', () => {
    const points = Array.from({ length: 200_000 }, (_, row) => [`1/${row + 1}`]);
    expect(() => scaleToIntegers(points)).toThrow(withCode('limit-exceeded'));
  });
});

test('an error about a selection can name the rows of the whole', () => {
  const error = pointsError('collinear-points', [2, 0, 1], 'lie on one line.');
  expect(error.message).toBe('Rows 1, 2 and 3 lie on one line.');
  expect(reindexError(error, (index) => 2 * index)).toMatchObject({
    message: 'Rows 1, 3 and 5 lie on one line.',
    indices: [0, 2, 4],
  });
});

test('binomials agree with Pascal’s triangle', () => {
  let row = [1n];
  for (let n = 0; n <= 80; n++) {
    expect(binomialRow(n, n + 2)).toEqual([...row, 0n, 0n]);
    expect(row.map((_, k) => binomial(n, k))).toEqual(row);
    expect([binomial(n, -1), binomial(n, n + 1)]).toEqual([0n, 0n]);
    row = [...row, 0n].map((value, k, above) => value + (above[k - 1] ?? 0n));
  }
});

test('bitLength counts binary digits', () => {
  expect([0n, 1n, -255n, 256n, 2n ** 999n].map(bitLength)).toEqual([0, 1, 8, 9, 1000]);
});
