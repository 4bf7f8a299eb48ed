import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  canonicalNecklace,
  countFrequencyVectors,
  countOrderTypes,
  frequencyVectors,
  isFrequencyVector,
  orderTypes,
  sameOrderType,
  wheelFromFrequencyVector,
  wheelFromNecklace,
} from '../src/index.js';

/** Table 1 of the paper, for n = 1 to 12. */
const TABLE = {
  plain: [1, 1, 2, 2, 4, 5, 9, 12, 23, 34, 63, 102],
  oriented: [1, 1, 2, 2, 4, 6, 10, 16, 30, 52, 94, 172],
  vectors: [1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32, 32],
};
const SIZES = TABLE.plain.map((_, index) => index + 1);

const opposite = (half) => half.replace(/./g, (bead) => String(1 - bead));
const mirror = (half) => [...half].reverse().join('');
const allNecklaces = (n) =>
  Array.from({ length: 2 ** n }, (_, bits) => bits.toString(2).padStart(n, '0'));

function rotations(half) {
  const ring = half + opposite(half) + half;
  return Array.from({ length: 2 * half.length }, (_, at) => ring.slice(at, at + half.length));
}

function greatestImage(half, oriented) {
  return [...rotations(half), ...(oriented ? [] : rotations(mirror(half)))].sort().at(-1);
}

describe.each([
  [false, TABLE.plain],
  [true, TABLE.oriented],
])('order types, oriented: %s', (oriented, column) => {
  it("match the paper's table by formula and by enumeration", () => {
    expect(SIZES.map((n) => Number(countOrderTypes(n, { oriented })))).toEqual(column);
    expect(SIZES.map((n) => [...orderTypes(n, { oriented })].length)).toEqual(column);
  });

  it('are the greatest images of all strings, in descending order', () => {
    for (const n of SIZES) {
      const images = new Set(allNecklaces(n).map((half) => greatestImage(half, oriented)));
      const listed = [...orderTypes(n, { oriented })].map(({ necklace }) => necklace);
      expect(listed).toEqual([...images].sort().reverse());
    }
  });

  it.each([15, 18, 21])('agree with the formula at n = %i, which has odd divisors', (n) => {
    expect(BigInt([...orderTypes(n, { oriented })].length)).toBe(countOrderTypes(n, { oriented }));
  });

  it('have the greatest image as their canonical form', () => {
    const check = (half) => {
      expect(canonicalNecklace(wheelFromNecklace(half), { oriented })).toBe(
        greatestImage(half, oriented),
      );
    };
    SIZES.slice(0, 9).flatMap(allNecklaces).forEach(check);
    fc.assert(fc.property(fc.stringMatching(/^[01]{10,60}$/), check));
  });
});

it('tells mirror images apart only when oriented', () => {
  const [left, right] = ['111101', '110101'].map(wheelFromNecklace);
  expect(sameOrderType(left, right)).toBe(false);
  const [chiral, mirrored] = ['111011', mirror('111011')].map(wheelFromNecklace);
  expect(sameOrderType(chiral, mirrored)).toBe(true);
  expect(sameOrderType(chiral, mirrored, { oriented: true })).toBe(false);
});

it('starts a stream that could never be held, and refuses a bad n before it starts', () => {
  const [first, second] = orderTypes(5000);
  expect([first.gVector[0], second.gVector[0]]).toEqual([0, 1]);
  expect(() => orderTypes(0)).toThrow(/at least 1/);
  expect(() => frequencyVectors(1e9)).toThrow(/the limit is/);
});

describe('frequency vectors', () => {
  it("match the paper's table by formula and by enumeration", () => {
    expect(SIZES.map((n) => Number(countFrequencyVectors(n)))).toEqual(TABLE.vectors);
    expect(SIZES.map((n) => [...frequencyVectors(n)].length)).toEqual(TABLE.vectors);
  });

  it.each(SIZES)('are those of the order types, each realised, at n = %i', (n) => {
    const vectors = [...frequencyVectors(n)];
    const seen = [...orderTypes(n)].map(({ frequencyVector }) => String(frequencyVector));
    expect(new Set(vectors.map(String))).toEqual(new Set(seen));
    expect(vectors.map((v) => wheelFromFrequencyVector(v).frequencyVector)).toEqual(vectors);
  });

  it.each([1, 2, 3, 4, 5, 6])('are exactly what the characterisation accepts at n = %i', (n) => {
    const candidates = Array.from({ length: (n + 1) ** n }, (_, code) =>
      [...code.toString(n + 1).padStart(n, '0')].map(Number),
    );
    expect(candidates.filter(isFrequencyVector)).toEqual([...frequencyVectors(n)]);
  });

  it.each([
    [[1, 0, 2, 0, 4], /\(i\).*n = 5.*sum to 7/],
    [[1, 2, 0], /\(ii\).*F_1 is 2/],
    [[2, 0, 1], /\(iii\).*F_2 is 1/],
    [[3, 0, 0, 0, 2], /\(iv\).*F_4 is 2 and F_2 is 0/],
    [[4, 0, -1], /F_2 .* at least 0/],
    [[], /list of n whole numbers/],
  ])('refuses %j and says why', (vector, reason) => {
    expect(() => wheelFromFrequencyVector(vector)).toThrow(reason);
    expect(isFrequencyVector(vector)).toBe(false);
  });
});
