import { combineRows, multiply, type Matrix } from './matrix.js';
import type { Recurrence } from './recurrence.js';

/**
 * Some steps of a recurrence of order r. They take the r terms from s(k) on, as a column, to
 * matrix · terms / divisor, the r terms from s(k + steps) on.
 */
export interface Transfer {
  readonly steps: number;
  readonly matrix: Matrix;
  readonly divisor: bigint;
}

/** Up to this many steps, numbers are too short for splitting to pay. */
export const LEAF_STEPS = 24;
const BLOCKS = 16;

/** The steps from `from` to `to` by binary splitting, which multiplies numbers of equal length. */
export function transfer(recurrence: Recurrence, from: number, to: number): Transfer {
  if (to - from <= LEAF_STEPS) return transfersFrom(recurrence, from, to)[to - from];
  const middle = (from + to) >>> 1;
  return compose(transfer(recurrence, from, middle), transfer(recurrence, middle, to));
}

export function compose(first: Transfer, second: Transfer): Transfer {
  return {
    steps: first.steps + second.steps,
    matrix: multiply(second.matrix, first.matrix),
    divisor: first.divisor * second.divisor,
  };
}

/** The transfers from `from` to every index up to `to`, one step at a time. */
export function transfersFrom(recurrence: Recurrence, from: number, to: number): Transfer[] {
  const { initial, coefficients } = recurrence;
  let matrix: Matrix = initial.map((_, row) => initial.map((_, at) => (row === at ? 1n : 0n)));
  let divisor = 1n;
  const transfers = [{ steps: 0, matrix, divisor }];
  for (let k = from; k < to; k++) {
    const [leading, ...factors] = coefficients(BigInt(k + initial.length));
    const kept = matrix.slice(1).map((row) => row.map((entry) => entry * leading));
    matrix = [...kept, combineRows(factors.reverse(), matrix)];
    divisor *= leading;
    transfers.push({ steps: k + 1 - from, matrix, divisor });
  }
  return transfers;
}

/**
 * Cuts a range into the blocks whose transfers are applied to actual terms. A transfer gains about
 * log k bits a step and a term only a few, so splitting the whole range at once would multiply
 * numbers many times as long as the result.
 */
export function blocks(from: number, to: number, lastIndex: number): [number, number][] {
  const length = Math.max(4 * LEAF_STEPS, Math.ceil(lastIndex / BLOCKS));
  return Array.from({ length: Math.ceil((to - from) / length) }, (_, block) => [
    from + block * length,
    Math.min(to, from + (block + 1) * length),
  ]);
}
