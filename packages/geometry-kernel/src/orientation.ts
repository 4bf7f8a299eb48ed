import type { IntegerPoint } from './integer-points.js';
import { sign, type Sign } from './integer.js';

/** The turn of three points given by index: 1 counterclockwise, −1 clockwise, 0 on one line. */
export type Orientation = (a: number, b: number, c: number) => Sign;

/**
 * With u = 2^−53, a difference of two rounded integers p and q is off by at most
 * (2u + u²)(|p| + |q|). Two such factors, the product's rounding and the last subtraction leave the
 * determinant within (6u + O(u²)) times `magnitude`; 8u also covers the rounding of the bound.
 * Integers never underflow, and an overflow makes the bound infinite, which decides nothing.
 */
const ERROR_BOUND = 8 * 2 ** -53;

/** The exact orientation test on integer points: on doubles wherever those are sure to agree. */
export function orientationOf(points: readonly IntegerPoint[]): Orientation {
  const x = Float64Array.from(points, (point) => Number(point[0]));
  const y = Float64Array.from(points, (point) => Number(point[1]));
  const { abs } = Math;
  return (a, b, c) => {
    const determinant = (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    const magnitude =
      (abs(x[b]) + abs(x[a])) * (abs(y[c]) + abs(y[a])) +
      (abs(y[b]) + abs(y[a])) * (abs(x[c]) + abs(x[a]));
    // Below 2^53 nothing was rounded, so even a zero is right.
    if (abs(determinant) > ERROR_BOUND * magnitude || magnitude < 2 ** 53) return sign(determinant);
    return exactOrientation(points[a], points[b], points[c]);
  };
}

function exactOrientation(a: IntegerPoint, b: IntegerPoint, c: IntegerPoint): Sign {
  return sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
}
