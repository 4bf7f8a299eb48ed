import type { Vectors } from '../space/vectors.js';

/** What doubles can tell: 1 for yes, −1 for no, 0 if they cannot. */
export type Verdict = number;

/** The error of a sum of two products of entries up to 1, with these errors in the factors. */
function productError(first: number, second: number): number {
  return 2.001 * (first + second + first * second) + 2 ** -50;
}

/**
 * Vectors after some steps of Gauss–Jordan elimination, column by column, each up to a positive
 * factor. In the columns done, a row holds its coefficients on the pivots; in the others, what is
 * left of it. Only signs are read, and only where they exceed the row's error bound.
 */
export class Tableau {
  private readonly entries: Float64Array;
  private readonly errors: Float64Array;

  /** @param done The number of columns eliminated. */
  constructor(
    length: number,
    private readonly width: number,
    private readonly done: number,
  ) {
    this.entries = new Float64Array(length * width);
    this.errors = new Float64Array(length);
  }

  /** Sets a row to the image of a vector under a map whose rows add up to at most 1 in size. */
  setImage(row: number, vectors: Vectors, id: number, map: readonly number[][]): void {
    const { coordinates, dimension } = vectors;
    for (let column = 0; column < this.width; column++) {
      const factors = map[column];
      let sum = 0;
      for (let axis = 0; axis < dimension; axis++) {
        sum += factors[axis] * coordinates[id * dimension + axis];
      }
      this.entries[row * this.width + column] = sum;
    }
    this.errors[row] = vectors.errors[id] + dimension * Number.EPSILON;
  }

  /** Sets a row to the parent's after one more step. `side` is the true sign of the pivot entry. */
  setEliminated(row: number, parent: Tableau, pivot: number, side: number): void {
    const { entries, width } = this;
    const { entries: source, errors, done: column } = parent;
    const at = row * width;
    const pivotAt = pivot * width;
    const pivotSize = side * source[pivotAt + column];
    const coefficient = side * source[at + column];
    let largest = Math.abs(coefficient);
    for (let other = 0; other < width; other++) {
      entries[at + other] = source[at + other] * pivotSize - source[pivotAt + other] * coefficient;
      largest = Math.max(largest, Math.abs(entries[at + other]));
    }
    entries[at + column] = coefficient;
    const inverse = 1 / largest;
    for (let other = 0; other < width; other++) entries[at + other] *= inverse;
    this.errors[row] = productError(errors[row], errors[pivot]) * inverse + Number.EPSILON;
  }

  /** The sign of an entry, by default in the next column to eliminate; 0 if unsure. */
  signOf(row: number, column = this.done): number {
    const entry = this.entries[row * this.width + column];
    return Number(entry > this.errors[row]) - Number(entry < -this.errors[row]);
  }

  /**
   * Whether the pivots and two rows, of opposite signs in the next column, embrace the origin in the
   * columns up to that one. The mix of the two that cancels there must be negative on every pivot.
   */
  embraces(a: number, b: number): Verdict {
    const { entries, width, done } = this;
    const shareOfA = Math.abs(entries[b * width + done]);
    const shareOfB = Math.abs(entries[a * width + done]);
    const error = productError(this.errors[a], this.errors[b]);
    let surely = 1;
    let surelyNot = 0;
    for (let column = 0; column < done; column++) {
      const mix = entries[a * width + column] * shareOfA + entries[b * width + column] * shareOfB;
      surely &= Number(mix < -error);
      surelyNot |= Number(mix > error);
    }
    return surely - surelyNot;
  }
}
