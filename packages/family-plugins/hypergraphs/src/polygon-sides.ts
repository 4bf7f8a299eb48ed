/** The sets of non-overlapping K-gons on a chord and k more points in convex position. */
export interface PolygonSide {
  /** a(k) = [x^(k + 1)] A. */
  readonly all: bigint;
  /** r(k) = [x^(k + 1)] (A^(K − 1) + A^(K − 2)): with a K-gon or a (K − 1)-gon on the chord. */
  readonly onChord: bigint;
}

/**
 * Let x mark the steps along the hull. Seen from the chord, a side is a row of gaps x and of
 * K-gons, each with K − 1 sides behind it, so A = (x + A^(K − 1))·(1 + A). Times A^(s − 1), and
 * with Y(s) = A^s + A^(s + 1), that is
 *
 *     A^s = x·Y(s − 1) + Y(s + K − 2).
 *
 * So the coefficients of x^m in all powers of A follow from those of x^(m − 1) by additions alone,
 * from the highest power down, whatever K is. The table grows to the greatest k that was asked for.
 */
export function polygonSides(size: number): (k: number) => PolygonSide {
  const sides: PolygonSide[] = [];
  // The coefficient of x^m in Y(s), at index s, for m = sides.length.
  const sums = [1n];
  const addSide = (): void => {
    let power = 0n;
    for (let s = sums.length; s >= 1; s--) {
      const higherPower = power;
      power = sums[s - 1] + (sums[s + size - 2] ?? 0n);
      sums[s] = power + higherPower;
    }
    sums[0] = power;
    sides.push({ all: power, onChord: sums[size - 2] ?? 0n });
  };
  return (k) => {
    while (sides.length <= k) addSide();
    return sides[k];
  };
}
