import { isConowheelError } from '@conowheel/geometry-kernel';
import { coefficients, count, type Family } from '@conowheel/wheel-core';
import type { State } from './state.js';

/** A family's numbers in some state, or why it has none for this n. */
export interface Tally {
  readonly family: Family;
  readonly count?: bigint;
  readonly delta?: bigint;
  readonly refusal?: string;
}

/** Prepares a family for a polygon with n corners. */
export function tallyFor(family: Family, n: number): (state: State) => Tally {
  try {
    const { delta } = coefficients(n, family);
    return ({ standing, crossing }) =>
      standing.kind === 'wheel'
        ? { family, count: count(standing.wheel, family), delta: crossing && delta[crossing.i] }
        : { family };
  } catch (error) {
    if (!isConowheelError(error)) throw error;
    return () => ({ family, refusal: error.message });
  }
}

export function signed(delta: bigint, spell: (value: bigint) => string): string {
  return `${delta > 0n ? '+' : ''}${spell(delta)}`;
}
