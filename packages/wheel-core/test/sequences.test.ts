import { binomial } from '@conowheel/geometry-kernel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  coupledSequences,
  fromConvexSides,
  fromSides,
  sequence,
  weightedConvolution,
} from '../src/index.js';

const SIZE = 1200;
const range = (length) => Array.from({ length }, (_, index) => index);
const total = (values) => values.reduce((sum, value) => sum + value, 0n);

const catalanRecurrence = { initial: [1n], coefficients: (k) => [k + 1n, 4n * k - 2n] };
const catalanTable = range(SIZE).map((k) => binomial(2 * k, k) / BigInt(k + 1));

const motzkinTable = [1n];
for (let k = 1; k < SIZE; k++) {
  const matched = total(range(k - 1).map((i) => motzkinTable[i] * motzkinTable[k - 2 - i]));
  motzkinTable.push(motzkinTable[k - 1] + matched);
}

// The Catalan numbers and their partial sums. The third row makes every step singular.
const [catalan, partialSums, zeroAfterOne] = coupledSequences({
  initial: [1n, 0n, 1n],
  coefficients: (k) => [
    [k + 1n, 4n * k - 2n, 0n, 0n],
    [-2n, -2n, -2n, 0n],
    [3n, 0n, 0n, 0n],
  ],
});
const partialSumTable = [0n];
for (const term of catalanTable) partialSumTable.push(partialSumTable.at(-1) + term);

/** Each sequence beside a table that was made without its recurrence. */
const anySequence = fc.constantFrom(
  [sequence(catalanRecurrence), catalanTable],
  [
    sequence({ initial: [1n, 1n], coefficients: (k) => [k + 2n, 2n * k + 1n, 3n * k - 3n] }),
    motzkinTable,
  ],
  [catalan, catalanTable],
  [partialSums, partialSumTable],
  [zeroAfterOne, range(SIZE).map((k) => (k === 0 ? 1n : 0n))],
);
const anyIndex = fc.oneof(fc.nat(70), fc.nat(SIZE - 4));
const weightsOf = (length) =>
  fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: length, maxLength: length });

describe('a sequence', () => {
  test('gives the same terms in any order', () => {
    fc.assert(
      fc.property(anySequence, fc.array(anyIndex), ([terms, table], indices) => {
        expect(indices.map((k) => terms(k))).toEqual(indices.map((k) => table[k]));
      }),
    );
  });

  test('walks inwards from both ends in a few steps a term, and keeps few of them', () => {
    let steps = 0;
    const identity = sequence({
      initial: [0n, 1n],
      coefficients: () => (steps++, [1n, 2n, -1n]),
    });
    const n = 10_000;
    for (let i = 0; i < n / 2; i++) expect(identity(i) + identity(n - i)).toBe(BigInt(n));
    expect(steps).toBeLessThan(10 * n);
    steps = 0;
    identity(n);
    expect(steps).toBeGreaterThan(n / 4);
  });

  test.each([-1, 0.5, NaN, 1e9])('refuses the index %d', (k) => {
    expect(() => catalan(k)).toThrow(/The index of a term/);
  });

  test.each([
    ['a fraction', () => [2n, 3n], /not an integer/],
    ['a division by zero', (k) => [k - 3n, 4n * (k - 3n)], /\[0, 0\] at k = 3/],
    ['too many coefficients', () => [1n, 1n, 1n], /expected 2/],
  ])('refuses a recurrence with %s', (_, coefficients, message) => {
    expect(() => sequence({ initial: [1n], coefficients })(100)).toThrow(message);
  });

  test('refuses a coupled recurrence with a row missing', () => {
    const [first] = coupledSequences({ initial: [1n, 1n], coefficients: () => [[1n, 1n, 1n]] });
    expect(() => first(1)).toThrow(/expected 3/);
  });
});

describe('binary splitting', () => {
  test('equals the sum over tables, for any number of weights', () => {
    const sums = anyIndex.chain((last) =>
      fc.tuple(fc.constant(last), fc.nat(last + 1).chain(weightsOf)),
    );
    fc.assert(
      fc.property(anySequence, anySequence, sums, ([a, aTable], [b, bTable], [last, weights]) => {
        const products = weights.map((weight, i) => BigInt(weight) * aTable[i] * bTable[last - i]);
        expect(weightedConvolution(a, b, weights, last)).toBe(total(products));
      }),
    );
  });

  test('refuses more weights than products', () => {
    expect(() => weightedConvolution(catalan, catalan, [1, 1, 1], 1)).toThrow(/weights is 3/);
  });

  test('sums δ for separate, coupled and shifted sides', () => {
    const wheels = anyIndex.chain((m) => fc.tuple(fc.constant(m), weightsOf(Math.ceil(m / 2))));
    fc.assert(
      fc.property(anySequence, anySequence, wheels, ([a, aTable], [b, bTable], [m, g]) => {
        const sumWith = (withW) =>
          total(g.map((x, i) => BigInt(x) * (aTable[i] * withW(m - i) - withW(i) * aTable[m - i])));
        expect(fromSides(a, b).weightedSum(g, m + 2)).toBe(sumWith((k) => bTable[k]));
        expect(fromConvexSides(a, 3n).weightedSum(g, m + 2)).toBe(
          sumWith((k) => 3n * aTable[k + 1]),
        );
      }),
    );
  });
});
