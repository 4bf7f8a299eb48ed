import fc from 'fast-check';
import { expect, test } from 'vitest';
import { determinant, dot, eliminate, nullSpace } from '../src/index.js';

const matrix = (height, width) =>
  fc.array(fc.array(fc.bigInt(-2n, 2n), { minLength: width, maxLength: width }), {
    minLength: height,
    maxLength: height,
  });

function byCofactors([first, ...rest]) {
  if (!first) return 1n;
  const minor = (column) => byCofactors(rest.map((row) => row.toSpliced(column, 1)));
  return first.reduce(
    (sum, value, column) => sum + (column % 2 ? -value : value) * minor(column),
    0n,
  );
}

test('the determinant agrees with expansion by cofactors', () => {
  const square = fc.integer({ min: 0, max: 5 }).chain((size) => matrix(size, size));
  fc.assert(fc.property(square, (rows) => determinant(rows) === byCofactors(rows)));
});

test('a wide matrix gives its first maximal minor that is not zero', () => {
  fc.assert(
    fc.property(matrix(3, 4), (rows) => {
      const minors = [3, 2, 1, 0].map((out) =>
        byCofactors(rows.map((row) => row.toSpliced(out, 1))),
      );
      expect(determinant(rows)).toBe(minors.find((minor) => minor !== 0n) ?? 0n);
    }),
    { numRuns: 1000 },
  );
});

test('the null space is orthogonal to the rows and has the complementary rank', () => {
  fc.assert(
    fc.property(matrix(3, 5), ([a, b, c]) => {
      const rows = [a, b, a.map((value, column) => value - 2n * b[column]), c];
      const basis = nullSpace(rows, 5);
      expect(eliminate(basis).rank).toBe(5 - eliminate(rows).rank);
      for (const vector of basis)
        expect(rows.map((row) => dot(row, vector))).toEqual([0n, 0n, 0n, 0n]);
    }),
  );
});
