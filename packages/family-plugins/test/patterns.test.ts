import { count, patternFamily, wheelFromPoints } from '@conowheel/wheel-core';
import { expect, it } from 'vitest';
import wheels from './fixtures/wheels.json';

it.each(wheels)('counts the reference patterns on necklace $necklace', ({ points, patterns }) => {
  const wheel = wheelFromPoints(points);
  const counts = Object.keys(patterns).map((edges) => String(count(wheel, patternFamily(edges))));
  expect(counts).toHaveLength(4);
  expect(counts).toEqual(Object.values(patterns));
});
