import { count, wheelFromPoints } from '@conowheel/wheel-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { family } from './built-in.js';
import wheels from './fixtures/wheels.json' with { type: 'json' };

function expectCounts(points, counts) {
  const wheel = wheelFromPoints(points);
  const found = Object.keys(counts).map((id) => [id, String(count(wheel, family(id)))]);
  expect(Object.fromEntries(found)).toEqual(counts);
}

test.each(wheels)('the necklace $necklace has its exhaustive counts', ({ points, counts }) => {
  expectCounts(points, counts);
  expectCounts(
    points.map(([x, y]) => [-x, y]),
    counts,
  );
});

const entry = fc.bigInt(-(10n ** 20n), 10n ** 20n);
const affineMap = fc
  .tuple(entry, entry, entry, entry, entry, entry)
  .filter(([a, b, c, d]) => a * d !== b * c);

test.each(wheels)(
  '$necklace keeps them when shuffled and affinely mapped',
  ({ points, counts }) => {
    const shuffled = fc.shuffledSubarray(points, { minLength: points.length });
    fc.assert(
      fc.property(shuffled, affineMap, (order, [a, b, c, d, e, f]) => {
        const moved = order
          .map((point) => point.map(BigInt))
          .map(([x, y]) => [a * x + b * y + e, c * x + d * y + f]);
        expectCounts(moved, counts);
      }),
      { numRuns: 8 },
    );
  },
);

test.each(wheels)(
  'the pseudo-triangulations of $necklace are of two kinds',
  ({ points, counts }) => {
    const wheel = wheelFromPoints(points);
    const withoutReflexCorner = wheel.gVector[0] === 1 ? BigInt(counts.triangulations) : 0n;
    expect(count(wheel, family('pseudo-triangulations'))).toBe(
      BigInt(counts['pointed-pseudo-triangulations']) + withoutReflexCorner,
    );
  },
);
