import { fromSides, sequence, type Family } from '@conowheel/wheel-core';
import { hasCycle } from './cycle.js';

// The three series are algebraic, so their coefficients obey recurrences. These were fitted to the
// first terms, and the tests compare them with the series far beyond those.

/** The forests on k + 1 points in convex position: [x^k] 1/(1 − A − x). */
const convexForests = sequence({
  initial: [1n, 2n, 7n],
  coefficients: (k) => [
    2n * k * (2n * k + 1n) * (37n * k - 43n),
    2n * (592n * k ** 3n - 1280n * k ** 2n + 709n * k - 84n),
    2n * (148n * k ** 3n - 542n * k ** 2n + 493n * k - 72n),
    -5n * (k - 1n) * (k - 4n) * (37n * k - 6n),
  ],
});

/** a(k) = [x^(k + 1)] A. */
const withoutW = sequence({
  initial: [1n, 3n, 13n],
  coefficients: (k) => [
    2n * (k + 1n) * (2n * k + 1n) * (37n * k ** 2n - 83n * k + 36n),
    2n * (592n * k ** 4n - 1328n * k ** 3n + 515n * k ** 2n + 167n * k - 72n),
    2n * (k - 2n) * (148n * k ** 3n - 258n * k ** 2n + 17n * k + 75n),
    -5n * (k - 2n) * (k - 3n) * (37n * k ** 2n - 9n * k - 10n),
  ],
});

/** b(k) = [x^(k + 1)] B. */
const withW = sequence({
  initial: [3n, 14n, 76n],
  coefficients: (k) => [
    2n * (k + 2n) * (2n * k + 3n) * (481n * k ** 2n - 567n * k - 40n),
    4n * (3848n * k ** 4n + 3160n * k ** 3n - 4487n * k ** 2n - 5617n * k - 1314n),
    4n * (k - 1n) * (962n * k ** 3n + 309n * k ** 2n - 2162n * k - 1584n),
    -5n * (k - 1n) * (k - 2n) * (481n * k ** 2n + 395n * k - 126n),
  ],
});

/**
 * Only forests with the chord change, and neither side may connect its ends. Let x mark the steps
 * along the hull, and let A count such sides. Seen from the chord, a side is a row of gaps x and of
 * edges, each with a side A behind it, with at least one gap. A run of edges is R = 1/(1 − A), so
 *
 *     A = x·R/(1 − A − x).
 *
 * On its own side, w sees that row. It takes no point of a run, or one: U = R + R². It must not
 * take points of both the first run and the last:
 *
 *     B = (U² − R⁴)·x/(1 − x·U),      δ(i, j) = a(i)·b(j) − b(i)·a(j).
 */
export const forests: Family = {
  id: 'forests',
  title: 'Crossing-free forests',
  anchor: (n) => convexForests(n),
  ...fromSides(withoutW, withW),
  definition: { graph: () => true, prune: hasCycle },
};
