import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import reference from '../../family-plugins/test/fixtures/wheels.json';
import {
  barelyInWheel,
  canonicalNecklace,
  convexWheel,
  sameOrderType,
  sideCounts,
  symmetricWheel,
  wheelFromFrequencyVector,
  wheelFromNecklace,
  wheelFromPoints,
  wheelPoints,
} from '../src/index.js';
import { anyWheel, contains, shuffled, subsets, turn } from './by-definition.js';

const pointsOf = (text) => text.split(' ').map((point) => point.split(','));

it('finds the necklace and frequency vector of every reference set', () => {
  for (const { points, necklace, frequencyVector } of reference) {
    const wheel = wheelFromPoints(points);
    expect([canonicalNecklace(wheel), wheel.frequencyVector]).toEqual([necklace, frequencyVector]);
  }
});

it("gives the paper's three sets for n = 7", () => {
  const named = [convexWheel(7), barelyInWheel(7), symmetricWheel(7)];
  expect(named.map(({ frequencyVector }) => frequencyVector.join(''))).toEqual([
    '1020202',
    '1020400',
    '7000000',
  ]);
  expect(named.map(({ gVector }) => gVector.join(''))).toEqual(['000', '100', '123']);
});

it.each([4, 6, 8, 10, 12])('takes a regular %i-gon with w off centre as symmetric', (n) => {
  const angles = Array.from({ length: n }, (_, k) => (2 * Math.PI * k) / n);
  const points = [...angles.map((angle) => [Math.cos(angle), Math.sin(angle)]), [1e-4, 1e-6]];
  expect(sameOrderType(wheelFromPoints(points), symmetricWheel(n))).toBe(true);
});

describe('round trips', () => {
  it('through coordinates keep the necklace', () => {
    fc.assert(
      fc.property(anyWheel(1, 120), (wheel) => {
        expect(wheelFromPoints(wheelPoints(wheel))).toMatchObject(wheel);
      }),
    );
    const large = symmetricWheel(31_622);
    expect(wheelFromPoints(wheelPoints(large)).necklace).toBe(large.necklace);
  });

  it('through a frequency vector keep it', () => {
    fc.assert(
      fc.property(anyWheel(1, 120), ({ frequencyVector }) => {
        expect(wheelFromFrequencyVector(frequencyVector).frequencyVector).toEqual(frequencyVector);
      }),
    );
  });

  it('through a shuffle and an affine map with fractions keep the order type', () => {
    const maps = fc.array(fc.bigInt(-(10n ** 30n), 10n ** 30n), { minLength: 6, maxLength: 6 });
    const cases = anyWheel(2, 30).chain((wheel) =>
      fc.tuple(fc.constant(wheel), shuffled(wheelPoints(wheel))),
    );
    fc.assert(
      fc.property(cases, maps, ([wheel, points], [a, b, c, d, e, f]) => {
        fc.pre(a * d !== b * c);
        const image = points.map(([x, y]) => [
          `${a * x + b * y + e}/21`,
          `${c * x + d * y + f}e-40`,
        ]);
        expect(sameOrderType(wheelFromPoints(image), wheel, { oriented: a * d > b * c })).toBe(
          true,
        );
      }),
    );
  });
});

it('accepts exactly the wheel sets among points of a small grid, with the right l and r', () => {
  const cell = fc.bigInt(0n, 5n);
  const sets = fc.array(fc.tuple(cell, cell), { minLength: 3, maxLength: 7 });
  const check = (points) => {
    const triples = subsets(points, 3);
    const interior = points.filter((point) => triples.some((triple) => contains(triple, point)));
    if (interior.length > 1 || triples.some((triple) => turn(...triple) === 0)) {
      return checkRefusal(points);
    }
    const wheel = wheelFromPoints(points);
    const w = points[wheel.w];
    expect(w).toBe(interior[0] ?? points.at(-1));
    const side = (h, sign) => points.filter((point) => turn(w, points[h], point) === sign).length;
    expect(sideCounts(wheel)).toEqual(
      wheel.beadPoints.map((h) => ({ left: side(h, 1), right: side(h, -1) })),
    );
  };
  fc.assert(fc.property(sets, check), { numRuns: 1000 });
});

/** The points that an error names must have the fault that it names. */
function checkRefusal(points) {
  const { code, indices } = errorOf(() => wheelFromPoints(points));
  const named = indices.map((index) => points[index]);
  const isInterior = (point) =>
    points.every(
      (other) => other === point || points.some((third) => turn(point, other, third) > 0),
    );
  const holds = {
    'repeated-point': named.length > 1 && new Set(named.map(String)).size === 1,
    'collinear-points': named.length > 2 && subsets(named, 3).every((t) => turn(...t) === 0),
    'not-a-wheel-set': named.length > 1 && named.every(isInterior),
  };
  expect(holds[code], code).toBe(true);
}

function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  return expect.unreachable('The points were accepted.');
}

it.each([
  ['0,0 12,0 2,3 0,12 5,4', /^Rows 3 and 5 lie inside the convex hull/],
  ['0,0 4,0 0,4 0.5,0.5 1/2,5e-1', /^Rows 4 and 5 are the same point/],
  ['0,0 4,0 0,4 4,0', /^Rows 2 and 4 are the same point/],
  ['0,0 2,0 4,0 0,4 1,1', /^Rows 1, 2 and 3 lie on one line/],
  ['0,0 1,1 2,2 3,3', /^Rows 1, 2 and 4 lie on one line/],
  ['0,0 0.3,0.3 0.4,0 0,0.5 -1,0.3 0.1,0.1', /^Rows 1, 2 and 6 lie on one line/],
  ['2,0 1,2 -1,2 -2,0 -1,-2 1,-2 0,0', /^Rows 1, 4 and 7 .* 6-gon .* symmetric wheel set/],
  ['1,2', /only one point/],
  ['1,2,3 4,5,6', /Row 1 has 3 coordinates; expected 2/],
])('refuses the points %s', (text, message) => {
  expect(() => wheelFromPoints(pointsOf(text))).toThrow(message);
});

it.each([
  [() => wheelFromNecklace('1121'), /Bead 3 of the necklace is "2"/],
  [() => wheelFromNecklace(''), /must be a string of the beads/],
  [() => wheelFromNecklace(101), /must be a string of the beads/],
  [() => symmetricWheel(2.5), /whole number/],
  [() => convexWheel(1e12), /the limit is/],
  [() => wheelFromPoints(new Array(3e6)), /the limit is 2500000/],
  [() => wheelPoints([[0, 0]]), /Expected a wheel set/],
])('refuses a bad argument: %#', (work, message) => {
  expect(work).toThrow(message);
});
