import { sequence } from '@conowheel/wheel-core';

/** C(k), the Catalan numbers: the triangulations of k + 2 points in convex position. */
export const catalan = sequence({ initial: [1n], coefficients: (k) => [k + 1n, 4n * k - 2n] });
