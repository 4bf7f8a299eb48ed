import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  convexWheel,
  countEmbracingSets,
  distinguish,
  frequencyVectors,
  listEmbracingTriangles,
  orderTypes,
  sameOrderType,
  symmetricWheel,
  wheelFromEmbracingCounts,
  wheelFromFrequencyVector,
  wheelFromNecklace,
  wheelFromTriangles,
  wheelPoints,
} from '../src/index.js';
import { anyWheel, shuffled, subsets, trianglesAround } from './by-definition.js';

const rimOf = (wheel) => wheelPoints(wheel).slice(0, -1);
const ORIGIN = [0n, 0n];
const keyOf = (triangles) =>
  String(triangles.map((corners) => corners.toSorted().join('-')).sort());

describe('embracing sets', () => {
  it('are counted as by looking at every subset', () => {
    for (const wheel of [1, 2, 3, 6, 7, 8].flatMap((n) => [...orderTypes(n)])) {
      const embraces = (set) => trianglesAround(set, ORIGIN).length > 0;
      const found = Array.from({ length: wheel.n + 1 }, (_, size) =>
        BigInt(subsets(rimOf(wheel), size).filter(embraces).length),
      );
      expect(countEmbracingSets(wheel)).toEqual(found);
      expect(countEmbracingSets(wheel, 4)).toEqual(found.slice(0, 5));
    }
  });

  it('give back the frequency vector', () => {
    fc.assert(
      fc.property(anyWheel(1, 80), (wheel) => {
        const found = wheelFromEmbracingCounts(countEmbracingSets(wheel));
        expect(found.frequencyVector).toEqual(wheel.frequencyVector);
      }),
    );
  });

  it('are refused after any change that no wheel set has', () => {
    const valid = [...orderTypes(7)].map((wheel) => countEmbracingSets(wheel));
    const changed = valid.flatMap((counts) =>
      counts.flatMap((count, k) => [1n, -1n, 2n].map((step) => counts.with(k, count + step))),
    );
    for (const counts of changed.filter((counts) => !valid.map(String).includes(String(counts)))) {
      expect(() => wheelFromEmbracingCounts(counts)).toThrow(/No wheel set has/);
    }
    expect(() => wheelFromEmbracingCounts([0, 0, 0, 0.5])).toThrow(/whole number/);
  });

  it('are refused at once where there are too many sizes', () => {
    expect(() => countEmbracingSets(symmetricWheel(100_000))).toThrow(/the limit is 1000\./);
  });
});

describe('embracing triangles', () => {
  it('give back the order type and the labels, however the points are numbered', () => {
    const cases = anyWheel(1, 14).chain((wheel) =>
      fc.tuple(fc.constant(wheel), shuffled(rimOf(wheel))),
    );
    fc.assert(
      fc.property(cases, ([wheel, rim]) => {
        const triangles = trianglesAround(rim, ORIGIN);
        const found = wheelFromTriangles(wheel.n, [...triangles, ...triangles.slice(0, 2)]);
        expect(sameOrderType(found, wheel)).toBe(true);
        const listed = [...listEmbracingTriangles(found)];
        expect(keyOf(listed.map((beads) => beads.map((bead) => found.beadPoints[bead])))).toBe(
          keyOf(triangles),
        );
      }),
      { numRuns: 300 },
    );
  });

  it('are accepted for exactly the families on five points that some set has', () => {
    const permutations = (items) =>
      items.length < 2
        ? [items]
        : items.flatMap((item, at) =>
            permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]),
          );
    const rims = [...orderTypes(5)].flatMap((wheel) => permutations(rimOf(wheel)));
    const realised = new Set(rims.map((rim) => keyOf(trianglesAround(rim, ORIGIN))));
    const all = subsets([0, 1, 2, 3, 4], 3);
    for (let bits = 0; bits < 1024; bits++) {
      const family = all.filter((_, at) => (bits >> at) & 1);
      if (realised.has(keyOf(family))) expect(wheelFromTriangles(5, family).n).toBe(5);
      else expect(() => wheelFromTriangles(5, family)).toThrow(/No wheel set/);
    }
  });

  it.each([[[0, 1, 5]], [[0, 1, 1]], [[0, 1]], [null]])('refuse the triangle %j', (triangle) => {
    expect(() => wheelFromTriangles(5, [[0, 1, 2], triangle])).toThrow(/^Row 2 is not three/);
  });
});

describe('distinguish', () => {
  it('finds the least size that differs, for every two frequency vectors', () => {
    const wheels = [...frequencyVectors(13)].map(wheelFromFrequencyVector);
    const sizes = subsets(wheels, 2).map(([a, b]) => {
      const [ofA, ofB] = [countEmbracingSets(a), countEmbracingSets(b)];
      const size = ofA.findIndex((count, k) => count !== ofB[k]);
      expect(distinguish(a, b)).toEqual({ size, counts: [ofA[size], ofB[size]] });
      return size;
    });
    expect(Math.max(...sizes)).toBeGreaterThan(3);
  });

  it('finds nothing between two order types with one frequency vector', () => {
    expect(distinguish(wheelFromNecklace('110101'), wheelFromNecklace('110011'))).toBeUndefined();
    expect(() => distinguish(convexWheel(4), convexWheel(5))).toThrow(/one size/);
  });
});
