import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countCrossings, countKWheels, preparePlanarSet } from '../src/index.js';
import { grid } from './exhaustive.js';
import reference from './fixtures/crossings.json';

const turn = (a, b, c) => Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
const cross = ([a, b], [c, d]) =>
  turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
const inGeneralPosition = (points) =>
  points.every((a, i) =>
    points.slice(0, i).every((b, j) => points.slice(0, j).every((c) => turn(a, b, c))),
  );

function* arrangements(items, length) {
  if (length === 0) return yield [];
  for (const [at, item] of items.entries()) {
    for (const rest of arrangements(items.toSpliced(at, 1), length - 1)) yield [item, ...rest];
  }
}

test('the reference sets have their crossing numbers', () => {
  for (const { points, crossings } of reference) {
    expect(String(countCrossings(points).crossings)).toBe(crossings);
  }
});

test('j-edges and frequency vectors agree with orientations, whatever the shares', () => {
  fc.assert(
    fc.property(grid(2, 20, 3, 10).filter(inGeneralPosition), (points) => {
      const set = preparePlanarSet(points);
      const jEdges = Array(points.length - 1).fill(0);
      points.forEach((from, index) => {
        const frequencies = Array(points.length - 1).fill(0);
        for (const to of points.toSpliced(index, 1)) {
          const turns = points.map((point) => turn(from, to, point));
          jEdges[turns.filter((side) => side > 0).length]++;
          frequencies[Math.abs(turns.reduce((sum, side) => sum + side))]++;
        }
        expect(set.frequencyVectorAt(index)).toEqual(frequencies);
      });
      const [even, odd] = [0, 1].map((index) => set.jEdges({ index, count: 2 }));
      expect(even.map((edges, j) => edges + odd[j])).toEqual(jEdges);
    }),
  );
});

test.each([3, 4, 5])('%i-wheels agree with trying every drawing', (k) => {
  fc.assert(
    fc.property(grid(2, 6, 7, 7).filter(inGeneralPosition), (points) => {
      let drawings = 0;
      for (const [hub, ...rim] of arrangements(points, k + 1)) {
        const edges = rim.flatMap((point, at) => [
          [hub, point],
          [point, rim.at(at - 1)],
        ]);
        drawings += Number(!edges.some((edge) => edges.some((other) => cross(edge, other))));
      }
      const symmetries = k === 3 ? 24 : 2 * k;
      expect(countKWheels(points, k)).toBe(BigInt(drawings / symmetries));
    }),
    { numRuns: 15 },
  );
});

test('one point and two points have no crossings', () => {
  expect(countCrossings([[1, 1]])).toMatchObject({ crossings: 0n, jEdges: [] });
  expect(
    countCrossings([
      [1, 1],
      [2, 5],
    ]),
  ).toMatchObject({ crossings: 0n, jEdges: [2] });
});

test('three points on a line and repeated points are named', () => {
  expect(() =>
    countCrossings([
      [9, 0],
      [0.1, 0.1],
      [7, 3],
      [0.2, 0.3],
      [0.3, 0.5],
    ]),
  ).toThrow(/^Rows 2, 4 and 5 lie/);
  expect(() =>
    countCrossings([
      [0, 0],
      [1, 1],
      [2, 2],
    ]),
  ).toThrow(/^Rows 1, 2 and 3 lie/);
  expect(() =>
    countCrossings([
      [0, 0],
      [1, 2],
      [3, 1],
      ['1.0', 2],
    ]),
  ).toThrow(/^Rows 2 and 4 are the same/);
});
