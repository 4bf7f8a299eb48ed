/**
 * A linear recurrence of order r for a sequence of integers:
 *
 *     c0(k) · s(k) = c1(k) · s(k − 1) + … + cr(k) · s(k − r)      for k ≥ r.
 */
export interface Recurrence {
  /** s(0) to s(r − 1). */
  readonly initial: readonly bigint[];
  /** c0(k) to cr(k), of which c0(k) is never 0. */
  readonly coefficients: (k: bigint) => readonly bigint[];
}
