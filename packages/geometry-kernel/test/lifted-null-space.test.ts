import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dot, eliminate, nullSpace } from '../src/elimination.js';
import { liftedNullSpace, seededRandom } from '../src/index.js';
import { primesForSumsOf } from '../src/p-adic/residue.js';

function expectSameSpace(rows, width) {
  const [lifted, plain] = [liftedNullSpace(rows, width), nullSpace(rows, width)];
  expect(lifted).toHaveLength(plain.length);
  expect(eliminate(lifted).rank).toBe(plain.length);
  expect(eliminate([...lifted, ...plain]).rank).toBe(plain.length);
}

const matrices = (entry, height, width) =>
  fc.array(fc.array(entry, { minLength: width, maxLength: width }), {
    minLength: height,
    maxLength: height,
  });

test.each([1n, 1000n, 2n ** 26n, 2n ** 53n, 10n ** 60n])(
  'agrees with elimination at every rank, on entries up to %s',
  (size) => {
    const side = fc.integer({ min: 1, max: 7 });
    const factors = fc
      .tuple(side, side, side)
      .chain(([height, rank, width]) =>
        fc.tuple(
          matrices(fc.bigInt(-2n, 2n), height, rank),
          matrices(fc.bigInt(-size, size), width, rank),
        ),
      );
    fc.assert(
      fc.property(factors, ([left, right]) => {
        const rows = left.map((row) => right.map((column) => dot(row, column)));
        expectSameSpace(rows, right.length);
      }),
    );
  },
);

test('survives primes that lower the rank or move a pivot', () => {
  const [p, q, r] = primesForSumsOf(2);
  const unlucky = BigInt(p) * BigInt(q) * BigInt(r);
  const ones = [1n, 1n, 1n];
  expect(liftedNullSpace([ones, [1n, 1n + unlucky, 1n]], 3)).toEqual([[-1n, 0n, 1n]]);
  expectSameSpace([ones, [1n, 1n + unlucky, 2n]], 3);
  expectSameSpace([ones.map(() => unlucky), [0n, unlucky, 0n]], 3);
});

test('is not fooled by a solution whose first digits look complete', () => {
  const [prime] = primesForSumsOf(1);
  const entry = 1n + BigInt(prime) ** 6n;
  expect(liftedNullSpace([[1n, -entry]], 2)).toEqual([[entry, 1n]]);
});

test('takes no rows, zero rows and entries of 30,000 digits', () => {
  expectSameSpace([], 3);
  expectSameSpace([[0n, 0n]], 2);
  expectSameSpace([[7n ** 35_000n, 3n, -(5n ** 40_000n)]], 3);
});

test.each([
  [40, 1],
  [12, 20],
])('solves a dense matrix of %i rows with entries of %i words', (height, words) => {
  const random = seededRandom(height);
  const word = () => BigInt(Math.floor((random() - 0.5) * 2 ** 32));
  const entry = () => Array.from({ length: words }, word).reduce((all, low) => (all << 32n) + low);
  const rows = Array.from({ length: height }, () => Array.from({ length: height + 2 }, entry));
  expectSameSpace(rows, height + 2);
});

test('refuses a matrix that would take hours', () => {
  const row = new Array(10_000).fill(1n);
  expect(() => liftedNullSpace(new Array(10_000).fill(row), 10_000)).toThrow(/the limit is/);
});
