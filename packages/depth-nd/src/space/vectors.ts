import {
  DIRECTION_ERROR,
  directionOf,
  sign,
  type ExactTurn,
  type IntegerPoint,
  type RadialSweep,
} from '@conowheel/geometry-kernel';

/** A vector with a larger error is worked out again from its integers. */
const MAX_ERROR = 2 ** -34;
/** Scales are upper bounds, so raising them to this keeps their products clear of underflow. */
const MIN_SCALE = 2 ** -30;

/**
 * Numbered vectors, held as doubles with error bounds and, on demand, as integers. A positive factor
 * changes no count, so each is scaled until its largest coordinate is ±1.
 *
 * Ties are mostly proven without the integers. A determinant of the vectors at their true `scales`,
 * times `volume`, is that of an integer lattice: if the doubles show it to be below 1, it is 0.
 */
export abstract class Vectors {
  readonly coordinates: Float64Array;
  /** By id: a bound on the error of each coordinate. */
  readonly errors: Float64Array;
  readonly scales: Float64Array;
  /** By id: the number of copies, or 0 if the vector is zero. */
  readonly weights: Int32Array;
  volume = 1;
  /** Bounds a determinant of one vector, of coordinates up to 1, with steps along lattice axes. */
  protected completion = Infinity;
  private readonly exactVectors = new Map<number, IntegerPoint>();

  constructor(
    readonly length: number,
    readonly dimension: number,
  ) {
    this.coordinates = new Float64Array(length * dimension);
    this.errors = new Float64Array(length);
    this.scales = new Float64Array(length);
    this.weights = new Int32Array(length);
  }

  /** A positive multiple of a vector, in integers. */
  exact(id: number): IntegerPoint {
    let vector = this.exactVectors.get(id);
    if (!vector) this.exactVectors.set(id, (vector = this.computeExact(id)));
    return vector;
  }

  /** Sweeps vectors of the plane, and returns the number of lines. */
  sweepWith(sweep: RadialSweep): number {
    const { coordinates, errors, weights } = this;
    for (let id = 0; id < weights.length; id++) {
      if (weights[id] === 0) continue;
      sweep.add(id, coordinates[2 * id], coordinates[2 * id + 1], errors[id], weights[id]);
    }
    return sweep.run(this.turnWithin(this.scales, 2));
  }

  protected abstract computeExact(id: number): IntegerPoint;

  /** Starts over with new vectors. */
  protected reset(volume: number): void {
    this.volume = Math.max(volume, MIN_SCALE);
    if (this.exactVectors.size > 0) this.exactVectors.clear();
  }

  /**
   * Scales the coordinates just written for a vector, of which `largest` is the largest in size.
   * Returns false if the vector is zero.
   */
  protected normalise(id: number, largest: number, error: number, scale: number): boolean {
    const { coordinates, dimension } = this;
    const inverse = 1 / largest;
    this.scales[id] = Math.max(scale * (largest + error), MIN_SCALE);
    this.errors[id] = error * inverse + Number.EPSILON;
    if (!(this.errors[id] < MAX_ERROR)) return this.recompute(id, scale * (largest + error));
    for (let at = id * dimension, end = at + dimension; at < end; at++) coordinates[at] *= inverse;
    return true;
  }

  /** Adds a planar vector that was too vague for the sweep, unless it is zero. */
  protected addExactly(id: number, scale: number, sweep: RadialSweep): boolean {
    const { coordinates, errors, weights } = this;
    if (!this.recompute(id, scale)) return false;
    return sweep.add(id, coordinates[2 * id], coordinates[2 * id + 1], errors[id], weights[id]);
  }

  /** Takes a vague vector from its integers, unless it is zero. `scale` bounds its coordinates. */
  private recompute(id: number, scale: number): boolean {
    if (this.volume * scale * this.completion < 0.5) return false;
    const direction = directionOf(this.exact(id));
    if (!direction) return false;
    this.coordinates.set(direction, id * this.dimension);
    this.errors[id] = DIRECTION_ERROR;
    return true;
  }

  /** The exact turn of planar vectors for which |x| + |y| is at most `length` times their scale. */
  protected turnWithin(scales: Float64Array, length: number): ExactTurn {
    return (a, b, bound) => {
      if (this.volume * scales[a] * scales[b] * length * length * bound < 0.5) return 0;
      const [[ax, ay], [bx, by]] = [this.exact(a), this.exact(b)];
      return sign(ax * by - ay * bx);
    };
  }
}
