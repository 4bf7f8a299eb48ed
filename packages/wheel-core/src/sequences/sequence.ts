import {
  companionSystem,
  coupledSystem,
  type CoupledRecurrence,
  type Recurrence,
} from './recurrence.js';
import { Walker } from './walker.js';

/**
 * The term s(k), for k ≥ 0. A distant term takes near-linear time, and one next to a recent term
 * little more than a step. The number of terms that are kept is bounded.
 */
export interface Sequence {
  (k: number): bigint;
  /** Where the terms come from; for this package's own use. */
  readonly source: { readonly walker: Walker; readonly row: number };
}

/**
 * The sequence that a recurrence defines:
 *
 *     const catalan = sequence({ initial: [1n], coefficients: (k) => [k + 1n, 4n * k - 2n] });
 */
export function sequence(recurrence: Recurrence): Sequence {
  return rowOf(new Walker(companionSystem(recurrence)), 0);
}

/**
 * The sequences that a coupled recurrence defines. Related sequences often have one whose
 * coefficients are of lower degree than those of their own recurrences, and so are summed sooner.
 */
export function coupledSequences(recurrence: CoupledRecurrence): Sequence[] {
  const walker = new Walker(coupledSystem(recurrence));
  return recurrence.initial.map((_, row) => rowOf(walker, row));
}

function rowOf(walker: Walker, row: number): Sequence {
  return Object.assign((k: number) => walker.termsAt(k)[row], { source: { walker, row } });
}
