import { fromConvexSides, type Family } from '@conowheel/wheel-core';
import { catalan } from './catalan.js';

const sides = fromConvexSides(catalan);

/**
 * Where the chord is an edge, w forms a thin triangle with it. That leaves two convex polygons, of
 * which one has w for a corner:
 *
 *     δ(i, j) = C(i)·C(j + 1) − C(i + 1)·C(j)      for i, j ≥ 1.
 *
 * The step into the hull differs, because there the hull itself changes. The C(j + 1)
 * triangulations in convex position survive it, but for the C(j) with an ear at w. So
 * δ(0, j) = −C(j), which is C(j + 1) less than the line above would give.
 */
export const triangulations: Family = {
  id: 'triangulations',
  title: 'Triangulations',
  anchor: (n) => catalan(n - 1),
  ...sides,
  delta: (i, j) =>
    sides.delta(i, j) - (i === 0 ? catalan(j + 1) : 0n) + (j === 0 ? catalan(i + 1) : 0n),
  weightedSum: (g, n) => sides.weightedSum(g, n) - BigInt(g[0] ?? 0) * catalan(n - 1),
  definition: { graph: (graph) => graph.isMaximal(), withHull: true },
};
