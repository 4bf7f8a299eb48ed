import type { SmallPointSet } from '../definition.js';

/** A set of points, prepared for crossing tests. A mask has bit p set for each point p. */
export interface Hyperedge {
  readonly points: readonly number[];
  readonly mask: number;
  /** For each side of its hull, the mask of the two ends. */
  readonly outline: readonly number[];
  /** For each side, the mask of all points strictly on the inner side of that line. */
  readonly innerSides: readonly number[];
}

export function hyperedge(
  { all, orientation }: SmallPointSet,
  points: readonly number[],
): Hyperedge {
  const sides = points.flatMap((a) =>
    points
      .filter((b) => a !== b && points.every((c) => orientation(a, b, c) >= 0))
      .map((b) => [a, b]),
  );
  return {
    points,
    mask: maskOf(points),
    outline: sides.map(maskOf),
    innerSides: sides.map(([a, b]) => maskOf(all.filter((c) => orientation(a, b, c) > 0))),
  };
}

/** Two hulls have disjoint relative interiors exactly if a side of one keeps the other out. */
export function cross(first: Hyperedge, second: Hyperedge): boolean {
  return !keepsOut(first, second) && !keepsOut(second, first);
}

function keepsOut({ innerSides }: Hyperedge, { mask }: Hyperedge): boolean {
  for (const side of innerSides) if ((side & mask) === 0) return true;
  return false;
}

export function maskOf(points: readonly number[]): number {
  return points.reduce((mask, point) => mask | (1 << point), 0);
}
