import type { Family } from '../family.js';
import { skewConvolution, weightedConvolution } from './convolution.js';
import type { Sequence } from './sequence.js';

/** The fields of a family that follow from the counts on the two sides of a chord. */
export type SideFormula = Required<Pick<Family, 'delta' | 'weightedSum' | 'maxN'>>;

/** Counts of a million digits take seconds to minutes. */
const MAX_N = 1_000_000;

/**
 * δ(i, j) = a(i)·b(j) − b(i)·a(j), with its fast sum. It holds where only members with the chord
 * change, and a side with k points of H can be completed in a(k) ways without w and b(k) with w.
 */
export function fromSides(a: Sequence, b: Sequence): SideFormula {
  return {
    delta: (i, j) => a(i) * b(j) - b(i) * a(j),
    weightedSum: (g, n) => skewConvolution(a, b, g, n - 2),
    maxN: MAX_N,
  };
}

/**
 * The same where w counts as one more point of its side: b(k) = factor · a(k + 1). Then δ(i, j) is
 * λ(i, j + 1) − λ(i + 1, j) for λ(l, r) = factor · a(l)·a(r), and summing by parts halves the work.
 */
export function fromConvexSides(a: Sequence, factor = 1n): SideFormula {
  return {
    delta: (i, j) => factor * (a(i) * a(j + 1) - a(i + 1) * a(j)),
    weightedSum: (g, n) => {
      const weights = [...g, 0].map((weight, i) => weight - (g[i - 1] ?? 0));
      return factor * weightedConvolution(a, a, weights, n - 1);
    },
    maxN: MAX_N,
  };
}
