/** The pseudo-angle 1 − x / (|x| + y) grows with the angle, from 0 to this over a half turn. */
export const HALF_TURN = 2;

/** The pseudo-angle's own roundings, and one more when it is moved back by a half turn. */
export const ROUNDING = 2 ** -50;

/** The vectors of a sweep, by id, each turned into the upper half plane. */
export interface Rays {
  readonly angles: Float64Array;
  /** The error that each angle inherits from its vector; ROUNDING comes on top. */
  readonly errors: Float64Array;
  /** The number of copies, negated if the vector was turned; 0 for an id not in the sweep. */
  readonly signedWeights: Int32Array;
}
