import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convexHull, orientationOf, scaleToIntegers } from '../src/index.js';

function plainTurn([ax, ay], [bx, by], [cx, cy]) {
  const area = ax * by - ay * bx + bx * cy - by * cx + cx * ay - cy * ax;
  return Number(area > 0n) - Number(area < 0n);
}

test.each([8, 25, 27, 52, 54, 200, 511, 1023, 3000])(
  'almost collinear points of %i bits turn as in plain bigint arithmetic',
  (bits) => {
    const large = fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits));
    const small = fc.bigInt(-2n, 2n);
    const pair = (part) => fc.tuple(part, part);
    const steps = fc.oneof(pair(large), pair(small));
    fc.assert(
      fc.property(pair(large), steps, small, pair(small), (a, step, times, nudge) => {
        const b = a.map((value, axis) => value + step[axis]);
        const c = a.map((value, axis) => value + times * step[axis] + nudge[axis]);
        expect(orientationOf([a, b, c])(0, 1, 2)).toBe(plainTurn(a, b, c));
      }),
      { numRuns: 1000 },
    );
  },
);

test('decimals and extreme magnitudes keep their known signs', () => {
  const turn = (points) => orientationOf(scaleToIntegers(points).points)(0, 1, 2);
  expect(
    turn([
      [0.1, 0.1],
      [0.2, 0.3],
      [0.3, 0.5],
    ]),
  ).toBe(0);
  expect(
    turn([
      [0, 0],
      ['1e-400', 0],
      [0, '1e-400'],
    ]),
  ).toBe(1);
  expect(
    turn([
      ['-1e400', '-1e400'],
      ['1e400', '1e400'],
      [0, '-1e-400'],
    ]),
  ).toBe(-1);
});

test('the hull turns left at every corner and holds every point of a tied grid', () => {
  const cell = fc.bigInt(0n, 4n);
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 20 }), (points) => {
      const corners = convexHull(points).map((index) => points[index]);
      expect(new Set(corners.map(String)).size).toBe(corners.length);
      corners.forEach((corner, at) => {
        const [next, after] = [1, 2].map((step) => corners[(at + step) % corners.length]);
        if (corners.length > 2) expect(plainTurn(corner, next, after)).toBe(1);
        for (const point of points) expect(plainTurn(corner, next, point)).not.toBe(-1);
      });
    }),
  );
  expect(
    convexHull([
      [1n, 1n],
      [2n, 2n],
      [0n, 0n],
      [2n, 2n],
    ]),
  ).toEqual([2, 1]);
});
