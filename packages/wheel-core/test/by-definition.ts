// Plain geometry on bigint points, which shares no code with the package.
import fc from 'fast-check';
import { wheelFromNecklace } from '../src/index.js';

export const turn = (a, b, c) =>
  Math.sign(Number((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])));

export function subsets(items, size) {
  if (size === 0) return [[]];
  return items.flatMap((item, at) =>
    subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]),
  );
}

export const contains = ([a, b, c], point) =>
  Math.abs(turn(a, b, point) + turn(b, c, point) + turn(c, a, point)) === 3;

/** The triples of indices into `rim` that contain w. */
export const trianglesAround = (rim, w) =>
  subsets([...rim.keys()], 3).filter((corners) =>
    contains(
      corners.map((at) => rim[at]),
      w,
    ),
  );

export const triangles = {
  id: 'triangles',
  title: 'Triangles that contain w',
  anchor: () => 0n,
  delta: (i, j) => BigInt(j - i),
};

export const anyWheel = (min, max) =>
  fc
    .string({ unit: fc.constantFrom('0', '1'), minLength: min, maxLength: max, size: 'max' })
    .map(wheelFromNecklace);

export const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });
