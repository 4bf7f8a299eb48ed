import { Bystanders } from './bystanders.js';
import { DistributionSort } from './distribution-sort.js';
import type { Sign } from './integer.js';

/**
 * The exact sign of the cross product of two vectors of a sweep. It is asked only of vectors that
 * doubles cannot tell apart: |a × b| is at most `bound` · |a|₁ · |b|₁.
 */
export type ExactTurn = (a: number, b: number, bound: number) => Sign;

/** The pseudo-angle's own roundings, and one more when it is moved back by a half turn. */
const ROUNDING = 2 ** -50;
/** The pseudo-angle 1 − x / (|x| + y) grows with the angle, from 0 to 2 over a half turn. */
const HALF_TURN = 2;

/** 1 in the upper half plane and −1 in the lower, without a branch that would be mispredicted. */
const rayOf = (y: number): number => 1 - 2 * Number(y < 0);

/** An error in x and y moves the pseudo-angle by at most error / (|x| + |y| − 2 · error). */
const errorOfAngle = (error: number, inverseLength: number): number =>
  1.001 * error * inverseLength + ROUNDING;

/**
 * Orders the lines through the origin that planar vectors span, and counts the vectors on either
 * side of each. It sorts approximate angles in linear time, and asks for exact signs only between
 * neighbours whose error intervals touch. One instance serves any number of sweeps.
 *
 * The lines are numbered counterclockwise, and directed so that together they turn by less than a
 * half turn. The first is near the positive x-axis.
 */
export class RadialSweep {
  /** By id: the line that the vector is on; for a bystander, the capacity. */
  readonly lineOf: Int32Array;
  /** By id: the vector's weight, negated if it points against its line's direction. */
  readonly signedWeights: Int32Array;
  /** Whether two ids of the last sweep share a line. */
  hasTies = false;
  /** The weight of all the vectors of the last sweep. */
  totalWeight = 0;
  private readonly angles: Float64Array;
  private readonly errors: Float64Array;
  /** By line: the weight of the vectors on earlier lines that point along and against them. */
  private readonly aheadBefore: Int32Array;
  private readonly behindBefore: Int32Array;
  /** By rank: 1 if the vector is on the same line as the one before it. */
  private readonly tied: Uint8Array;
  private readonly sorter: DistributionSort;
  private readonly bystanders: Bystanders;
  private bystanderWeight = 0;
  private readonly maxError: number;
  private largestError = 0;
  private added = 0;
  private lines = 0;

  /** @param capacity Ids run from 0 to below this. */
  constructor(capacity: number) {
    this.lineOf = new Int32Array(capacity);
    this.signedWeights = new Int32Array(capacity);
    this.angles = new Float64Array(capacity);
    this.errors = new Float64Array(capacity);
    this.aheadBefore = new Int32Array(capacity + 1);
    this.behindBefore = new Int32Array(capacity + 1);
    this.tied = new Uint8Array(capacity);
    this.sorter = new DistributionSort(capacity);
    this.bystanders = new Bystanders(capacity);
    // So small that even a chain of touching error intervals spans under a quarter turn.
    this.maxError = Math.min(2 ** -16, 1 / (8 * capacity));
  }

  /**
   * Says, before any vector is added, that the next sweep will be asked only about this vector and
   * others so announced. Those far from their lines are then counted without being sorted.
   */
  focusOn(x: number, y: number, error: number): void {
    const inverseLength = 1 / (Math.abs(x) + Math.abs(y));
    const angle = 1 - rayOf(y) * x * inverseLength;
    const angleError = errorOfAngle(error, inverseLength);
    this.bystanders.focusOn(angle, angleError < this.maxError ? 2 * angleError : Infinity);
  }

  /**
   * Adds a vector to the next sweep, or returns false if it is too vague to have a direction.
   *
   * @param error A bound on the error of x and of y.
   * @param weight The number of copies of the vector.
   */
  add(id: number, x: number, y: number, error: number, weight: number): boolean {
    const inverseLength = 1 / (Math.abs(x) + Math.abs(y));
    const angleError = errorOfAngle(error, inverseLength);
    if (!(angleError < this.maxError)) return false;
    const ray = rayOf(y);
    const angle = 1 - ray * x * inverseLength;
    if (this.bystanders.active && this.bystanders.take(angle, angleError, ray, weight)) return true;
    if (angleError > this.largestError) this.largestError = angleError;
    this.angles[id] = this.sorter.keys[this.added] = angle;
    this.sorter.ids[this.added++] = id;
    this.errors[id] = angleError;
    this.signedWeights[id] = ray * weight;
    return true;
  }

  /** Sweeps the vectors added since the last sweep, and returns the number of lines. */
  run(turn: ExactTurn): number {
    const count = this.added;
    const safeGap = 2 * this.largestError;
    this.added = this.largestError = 0;
    this.sorter.sort(count, -ROUNDING, HALF_TURN + ROUNDING);
    this.bystanderWeight = this.bystanders.finish();
    if (this.bystanderWeight > 0) this.lineOf.fill(this.lineOf.length);
    this.tied.fill(0, 0, count);
    if (count > 1) this.settleDoubts(count, safeGap, turn);
    return this.numberLines(count);
  }

  /** The weight of the vectors strictly to the left of a vector's line. */
  left(id: number): number {
    const { aheadBefore, behindBefore } = this;
    const line = this.lineOf[id];
    const sorted = aheadBefore[this.lines] - aheadBefore[line + 1] + behindBefore[line];
    return this.bystanderWeight === 0 ? sorted : sorted + this.bystanders.leftOf(this.angles[id]);
  }

  /** The weight of the vectors that are not on a vector's line. */
  offLine(id: number): number {
    if (!this.hasTies) return this.totalWeight - Math.abs(this.signedWeights[id]);
    const { aheadBefore, behindBefore } = this;
    const line = this.lineOf[id];
    const onLine =
      aheadBefore[line + 1] - aheadBefore[line] + behindBefore[line + 1] - behindBefore[line];
    return this.totalWeight - onLine;
  }

  /** Two ids on one line, after a sweep that has ties. */
  someTie(): [number, number] {
    const rank = this.tied.indexOf(1);
    return [this.sorter.sortedIds[rank - 1], this.sorter.sortedIds[rank]];
  }

  private settleDoubts(count: number, safeGap: number, turn: ExactTurn): void {
    const { sortedKeys, sortedIds } = this.sorter;
    if (sortedKeys[0] + HALF_TURN - sortedKeys[count - 1] <= safeGap) this.recut(count, safeGap);
    for (let rank = 1; rank < count; rank++) {
      if (sortedKeys[rank] - sortedKeys[rank - 1] > safeGap) continue;
      const from = rank - 1;
      while (rank < count && sortedKeys[rank] - sortedKeys[rank - 1] <= safeGap) rank++;
      if (this.markTies(from, rank, turn)) continue;
      sortedIds.subarray(from, rank).sort((a, b) => this.compare(a, b, turn));
      this.markTies(from, rank, turn);
    }
  }

  /** The order must start in a safe gap, so the last run is reversed and moved to the front. */
  private recut(count: number, safeGap: number): void {
    const { sortedKeys, sortedIds } = this.sorter;
    let cut = count - 1;
    while (sortedKeys[cut] - sortedKeys[cut - 1] <= safeGap) cut--;
    const moved = sortedIds.slice(cut, count);
    sortedKeys.copyWithin(moved.length, 0, cut);
    sortedIds.copyWithin(moved.length, 0, cut);
    moved.forEach((id, rank) => {
      sortedIds[rank] = id;
      sortedKeys[rank] = this.angles[id] -= HALF_TURN;
      this.signedWeights[id] *= -1;
    });
  }

  /** Marks the ties in a run, or returns false on finding it out of order. */
  private markTies(from: number, to: number, turn: ExactTurn): boolean {
    const { sortedIds } = this.sorter;
    for (let rank = from + 1; rank < to; rank++) {
      const order = this.compare(sortedIds[rank - 1], sortedIds[rank], turn);
      if (order > 0) return false;
      this.tied[rank] = Number(order === 0);
    }
    return true;
  }

  private compare(a: number, b: number, turn: ExactTurn): number {
    const gap = this.angles[a] - this.angles[b];
    const doubt = this.errors[a] + this.errors[b];
    if (Math.abs(gap) > doubt) return gap;
    const sameRay = (this.signedWeights[a] ^ this.signedWeights[b]) >= 0;
    return sameRay ? turn(b, a, 2 * doubt) : turn(a, b, 2 * doubt);
  }

  private numberLines(count: number): number {
    const { lineOf, signedWeights, aheadBefore, behindBefore, tied } = this;
    const { sortedIds } = this.sorter;
    let lines = 0;
    for (let rank = 0, ahead = 0, behind = 0; rank < count; rank++) {
      const id = sortedIds[rank];
      const weight = signedWeights[id];
      const ifBehind = weight & (weight >> 31);
      lines += 1 - tied[rank];
      lineOf[id] = lines - 1;
      aheadBefore[lines] = ahead += weight - ifBehind;
      behindBefore[lines] = behind -= ifBehind;
    }
    this.totalWeight = aheadBefore[lines] + behindBefore[lines] + this.bystanderWeight;
    this.hasTies = lines < count;
    return (this.lines = lines);
  }
}
