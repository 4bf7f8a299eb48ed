import { ConowheelError, requireInteger } from '@conowheel/geometry-kernel';
import { dot, type Vector } from './matrix.js';
import type { Recurrence } from './recurrence.js';
import { blocks, transfer, type Transfer } from './transfer.js';

/** The term s(k) of a recurrence, for k ≥ 0. */
export interface Sequence {
  (k: number): bigint;
  /** @internal */
  readonly walker: Walker;
}

/**
 * The sequence that a recurrence defines. A distant term takes near-linear time, and one next to a
 * recent term takes a single step, in either direction. Only a few terms are ever kept.
 *
 *     const catalan = sequence({ initial: [1n], coefficients: (k) => [k + 1n, 4n * k - 2n] });
 */
export function sequence(recurrence: Recurrence): Sequence {
  const walker = new Walker(recurrence);
  return Object.assign((k: number) => walker.stateAt(k).terms[0], { walker });
}

/** As many consecutive terms as the order of the recurrence, from s(index) on. */
export interface State {
  readonly index: number;
  readonly terms: Vector;
}

/** δ(i, j) for one i after another moves through a sequence from both ends, a few terms at each. */
const REMEMBERED_STATES = 8;
const MAX_STEPS_BACK = 16;

/** Moves through a sequence, and remembers where it has just been. */
export class Walker {
  private recent: readonly State[] = [];

  constructor(readonly recurrence: Recurrence) {}

  stateAt(index: number): State {
    requireInteger('The index of a term', index, 0);
    let state = this.nearest(index);
    while (state.index > index) state = this.stepBack(state) ?? this.start();
    for (const [from, to] of blocks(state.index, index, index)) {
      state = this.advance(state, transfer(this.recurrence, from, to));
    }
    return state;
  }

  advance({ index, terms }: State, { steps, matrix, divisor }: Transfer): State {
    const next = matrix.map((row) => divideExactly(dot(row, terms), divisor));
    return this.remember({ index: index + steps, terms: next });
  }

  /** Undefined where the recurrence does not involve the earlier term. */
  private stepBack({ index, terms }: State): State | undefined {
    const k = BigInt(index - 1 + terms.length);
    const [leading, ...factors] = this.recurrence.coefficients(k);
    const last = factors.pop();
    if (!last) return undefined;
    const earlier = divideExactly(dot([-leading, ...factors], terms.toReversed()), -last);
    return this.remember({ index: index - 1, terms: [earlier, ...terms.slice(0, -1)] });
  }

  private nearest(index: number): State {
    const distance = (state: State): number => Math.abs(state.index - index);
    return this.recent
      .filter((state) => state.index <= index + MAX_STEPS_BACK)
      .reduce((best, state) => (distance(state) < distance(best) ? state : best), this.start());
  }

  private start(): State {
    return { index: 0, terms: this.recurrence.initial };
  }

  private remember(state: State): State {
    this.recent = [state, ...this.recent.slice(0, REMEMBERED_STATES - 1)];
    return state;
  }
}

function divideExactly(dividend: bigint, divisor: bigint): bigint {
  if (divisor !== 0n) {
    const quotient = dividend / divisor;
    if (quotient * divisor === dividend) return quotient;
  }
  throw new ConowheelError(
    'invalid-argument',
    'A recurrence gives a term that is not an integer; check its coefficients and initial terms.',
  );
}
