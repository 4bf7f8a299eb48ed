import { binomial } from '@conowheel/geometry-kernel';
import type { Family, PlaneHypergraph } from '@conowheel/wheel-core';

/**
 * Partitions into parts with disjoint convex hulls. In convex position they are the non-crossing
 * partitions, which the Catalan number C(n + 1) counts.
 *
 * A partition changes only if one part has both ends of the chord, without w, and lies on the side
 * away from w. With the two ends taken as one point, that side has C(j + 1) partitions, and the
 * side of w has C(i + 1). The product is the same after the crossing, so δ = 0.
 */
export const convexPartitions: Family = {
  id: 'convex-partitions',
  title: 'Crossing-free convex partitions',
  anchor: (n) => binomial(2 * n + 2, n + 1) / BigInt(n + 2),
  delta: () => 0n,
  maxN: 1_000_000,
  // The hyperedges are the parts with two or more points.
  definition: { hypergraph: () => true, prune: partsMeet },
};

function partsMeet({ points, edges, degree }: PlaneHypergraph): boolean {
  return points.all.some(
    (point) =>
      degree(point) > 1 ||
      edges.some((part) => !part.includes(point) && points.encloses(part, point)),
  );
}
