import type { Sign } from '../integer.js';
import { createDistributionSort } from './distribution-sort.js';
import { HALF_TURN, ROUNDING, type Rays } from './rays.js';

/**
 * The exact sign of the cross product of two vectors of a sweep. It is asked only of vectors that
 * doubles cannot tell apart: |a × b| is at most `bound` · |a|₁ · |b|₁.
 */
export type ExactTurn = (a: number, b: number, bound: number) => Sign;

/** Sorts by approximate angle, and asks for exact signs only where error intervals touch. */
export interface ExactOrder {
  /** The input. */
  readonly ids: Int32Array;
  readonly sortedIds: Int32Array;
  /** By rank: 1 if the vector is on the same line as the one before it. */
  readonly tied: Uint8Array;
  /** Sorts the first `count` ids. It may reverse the last few rays and move them to the front. */
  readonly sort: (count: number, largestError: number, turn: ExactTurn) => void;
}

export function createExactOrder({ angles, errors, signedWeights }: Rays): ExactOrder {
  const { ids, sortedIds, sortedKeys, sort: sortByAngle } = createDistributionSort(angles);
  const tied = new Uint8Array(angles.length);

  function sort(count: number, largestError: number, turn: ExactTurn): void {
    const safeGap = 2 * largestError;
    sortByAngle(count, -ROUNDING, HALF_TURN + ROUNDING);
    tied.fill(0, 0, count);
    if (count > 1 && sortedKeys[0] + HALF_TURN - sortedKeys[count - 1] <= safeGap)
      recut(count, safeGap);
    for (let rank = 1; rank < count; rank++) {
      if (sortedKeys[rank] - sortedKeys[rank - 1] > safeGap) continue;
      const from = rank - 1;
      while (rank < count && sortedKeys[rank] - sortedKeys[rank - 1] <= safeGap) rank++;
      if (!markTies(from, rank, turn)) sortRun(from, rank, turn);
    }
  }

  /** The order must start in a safe gap, so the last run is reversed and moved to the front. */
  function recut(count: number, safeGap: number): void {
    let cut = count - 1;
    while (sortedKeys[cut] - sortedKeys[cut - 1] <= safeGap) cut--;
    const moved = sortedIds.slice(cut, count);
    sortedKeys.copyWithin(moved.length, 0, cut);
    sortedIds.copyWithin(moved.length, 0, cut);
    moved.forEach((id, rank) => {
      sortedIds[rank] = id;
      sortedKeys[rank] = angles[id] -= HALF_TURN;
      signedWeights[id] *= -1;
    });
  }

  /** Marks the ties in a run, or returns false on finding it out of order. */
  function markTies(from: number, to: number, turn: ExactTurn): boolean {
    for (let rank = from + 1; rank < to; rank++) {
      const order = compare(sortedIds[rank - 1], sortedIds[rank], turn);
      if (order > 0) return false;
      tied[rank] = Number(order === 0);
    }
    return true;
  }

  function sortRun(from: number, to: number, turn: ExactTurn): void {
    sortedIds.subarray(from, to).sort((a, b) => compare(a, b, turn));
    markTies(from, to, turn);
  }

  function compare(a: number, b: number, turn: ExactTurn): number {
    const gap = angles[a] - angles[b];
    const doubt = errors[a] + errors[b] + 2 * ROUNDING;
    if (Math.abs(gap) > doubt) return gap;
    const sameRay = (signedWeights[a] ^ signedWeights[b]) >= 0;
    return sameRay ? turn(b, a, 2 * doubt) : turn(a, b, 2 * doubt);
  }

  return { ids, sortedIds, tied, sort };
}
