import { embracingSets, uniformHypergraphs } from '@conowheel/family-hypergraphs';
import { binomial } from '@conowheel/geometry-kernel';
import {
  barelyInWheel,
  convexWheel,
  count,
  sideCounts,
  symmetricWheel,
  wheelFromNecklace,
} from '@conowheel/wheel-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { family, plainIds, range } from './built-in.js';

const total = (values) => values.reduce((sum, value) => sum + value, 0n);
const catalan = (k) => binomial(2 * k, k) / BigInt(k + 1);

/** Long runs of beads, so that the points lie unevenly about w. */
const anyWheel = fc
  .array(fc.integer({ min: 1, max: 60 }), { minLength: 3, maxLength: 12 })
  .map((runs) => wheelFromNecklace(runs.map((run, at) => String(at % 2).repeat(run)).join('')))
  .filter(({ gVector }) => gVector[0] === 1);

const forAnyWheel = (check) => fc.assert(fc.property(anyWheel, check), { numRuns: 15 });

const withFastSum = [...plainIds, 'embracing-sets:17', 'embracing-sets:400'].filter(
  (id) => family(id).weightedSum,
);

test.each(withFastSum)('the fast sum of %s is the sum of δ', (id) => {
  const { delta, weightedSum } = family(id);
  for (const n of [2, 3, 18, 19, 65, 66, 67, 401, 402, 2501]) {
    const g = range(Math.floor((n - 1) / 2)).map((i) => ((i * i + n) % 23) - 7);
    const plain = total(g.map((weight, i) => BigInt(weight) * delta(i, n - 2 - i)));
    expect(weightedSum(g, n)).toBe(plain);
  }
});

describe('the closed forms of the paper hold', () => {
  test('for triangulations', () => {
    forAnyWheel((wheel) => {
      const products = sideCounts(wheel).map(({ left, right }) => catalan(left) * catalan(right));
      expect(2n * count(wheel, family('triangulations'))).toBe(catalan(wheel.n) - total(products));
    });
  });

  test('for embracing sets', () => {
    forAnyWheel((wheel) => {
      for (const size of [3, 4, 16, 17, 40, wheel.n, wheel.n + 1]) {
        const oneSided = total(sideCounts(wheel).map(({ left }) => binomial(left, size - 1)));
        const embracing = count(wheel, family(`embracing-sets:${size}`));
        expect(embracing).toBe(binomial(wheel.n, size) - oneSided);
      }
    });
  });

  test('for the families that are the same on every wheel set', () => {
    forAnyWheel((wheel) => {
      const n = BigInt(wheel.n);
      expect(count(wheel, family('spanning-cycles'))).toBe(n);
      expect(count(wheel, family('spanning-paths'))).toBe(n * 2n ** (n - 1n));
      expect(count(wheel, family('convex-partitions'))).toBe(catalan(wheel.n + 1));
    });
  });
});

test('a wheel set has C(n − 1) more pointed pseudo-triangulations than triangulations', () => {
  forAnyWheel((wheel) => {
    const pointed = count(wheel, family('pointed-pseudo-triangulations'));
    expect(pointed - count(wheel, family('triangulations'))).toBe(catalan(wheel.n - 1));
  });
});

test('hyperedges of all or nearly all the points exclude each other', () => {
  for (const wheel of [convexWheel(40), barelyInWheel(40), symmetricWheel(40)]) {
    const counts = [39, 40, 41, 42].map((k) => count(wheel, family(`uniform-hypergraphs:${k}`)));
    expect(counts).toEqual([1n + binomial(41, 2), 42n, 2n, 1n]);
  }
});

test.each([2, 3.5])('K = %d is refused', (size) => {
  for (const { withParameter } of [embracingSets, uniformHypergraphs]) {
    expect(() => withParameter(size)).toThrow(/K must be a whole number of at least 3/);
  }
});

test("a size past a family's limit is refused", () => {
  expect(() => count(symmetricWheel(10_001), family('uniform-hypergraphs:3'))).toThrow(/limit/);
  expect(() => count(symmetricWheel(1_000_001), family('forests'))).toThrow(/limit/);
});
