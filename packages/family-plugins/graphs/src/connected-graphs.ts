import { fromSides, sequence, type Family } from '@conowheel/wheel-core';

// The three series are algebraic, so their coefficients obey recurrences. These were fitted to the
// first terms, and the tests compare them with the series far beyond those.

/** The connected graphs on k + 1 points in convex position: [x^k] R. */
const convexConnected = sequence({
  initial: [1n, 1n],
  coefficients: (k) => [
    k * (k + 1n) * (3n * k - 1n),
    -36n * k,
    12n * (3n * k + 2n) * (3n * k - 4n) * (3n * k - 5n),
  ],
});

/** a(k) = [x^(k + 1)] A. */
const withoutW = sequence({
  initial: [1n, 3n],
  coefficients: (k) => [k * (k + 1n), 0n, 12n * (3n * k - 2n) * (3n * k - 4n)],
});

/** b(k) = [x^(k + 1)] B. */
const withW = sequence({
  initial: [3n, 24n],
  coefficients: (k) => [
    (k + 2n) * (k + 3n) * quartic(k),
    -24n * (k + 2n) * (2457n * k ** 3n - 4968n * k ** 2n + 927n * k + 1072n),
    12n * (3n * k - 2n) * (3n * k - 4n) * quartic(k + 1n),
  ],
});

function quartic(k: bigint): bigint {
  return 2673n * k ** 4n - 4212n * k ** 3n - 5375n * k ** 2n + 10854n * k - 4096n;
}

/**
 * Only graphs with the chord change, and each side must be connected once it has the chord. Let x
 * mark the steps along the hull, and let A count such sides. Seen from the chord, a side is a row of
 * gaps x and of edges, each with a side A behind it. A run of edges is R = 1/(1 − A). The row is
 * one run of two or more edges, or two runs and a gap:
 *
 *     A = A²·R + x·R².
 *
 * On its own side, w sees that row, and takes any points of a run, V = 2/(1 − 2A), or at least one,
 * J = V − R. It must reach a lone run, where the chord itself, 3A, is not one. Otherwise it must
 * reach every inner run, and the first or the last:
 *
 *     B = J − 3A + (V² − R²)·x/(1 − x·J),      δ(i, j) = a(i)·b(j) − b(i)·a(j).
 */
export const connectedGraphs: Family = {
  id: 'connected-graphs',
  title: 'Connected crossing-free graphs',
  anchor: (n) => convexConnected(n),
  ...fromSides(withoutW, withW),
  definition: { graph: (graph) => graph.componentCount() === 1 },
};
