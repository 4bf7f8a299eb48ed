import { toRational, type Point, type Rational } from './coordinate.js';
import { ConowheelError, isConowheelError, pointsError } from './error.js';
import { bitLength, gcd } from './integer.js';
import { LIMITS, requireInteger } from './limits.js';

export type IntegerPoint = readonly bigint[];

/** Points with integer coordinates: `points[row][column]` is the input times `scales[column]`. */
export interface ScaledPoints {
  readonly points: bigint[][];
  /** One positive factor for each column. */
  readonly scales: readonly bigint[];
}

/**
 * Checks the points and scales each column by its common denominator. That map is linear and keeps
 * every orientation, so it changes no count.
 *
 * @param dimension The number of coordinates required; by default that of the first point.
 */
export function scaleToIntegers(points: readonly Point[], dimension?: number): ScaledPoints {
  const width = requireShape(points, dimension);
  const scaled = points.map(() => new Array<bigint>(width));
  const scales: bigint[] = [];
  for (let column = 0; column < width; column++) {
    const values = points.map((point, row) => parseCell(point, row, column));
    const scale = commonDenominator(values, column, LIMITS.scaledBits / (points.length * width));
    values.forEach(({ numerator, denominator }, row) => {
      scaled[row][column] = denominator === scale ? numerator : numerator * (scale / denominator);
    });
    scales.push(scale);
  }
  return { points: scaled, scales };
}

function requireShape(points: readonly Point[], dimension: number | undefined): number {
  if (!isList(points)) {
    throw new ConowheelError('invalid-argument', 'Expected a list of points, as [[0, 0], [1, 2]].');
  }
  if (points.length === 0) throw new ConowheelError('empty-input', 'There are no points.');
  requireInteger('The number of points', points.length, 1, LIMITS.rows);
  let width = dimension;
  for (const [row, point] of points.entries()) {
    if (!isList(point)) {
      throw pointsError('invalid-argument', [row], 'is not a list of coordinates.');
    }
    width ??= point.length;
    if (point.length !== width) {
      const found = `${point.length} coordinate${point.length === 1 ? '' : 's'}`;
      throw pointsError('dimension-mismatch', [row], `has ${found}; expected ${width}.`);
    }
  }
  requireInteger('The number of coordinates', points[0].length, 1, LIMITS.columns);
  return points[0].length;
}

function isList(value: unknown): boolean {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function parseCell(point: Point, row: number, column: number): Rational {
  try {
    return toRational(point[column]);
  } catch (error) {
    if (!isConowheelError(error)) throw error;
    throw pointsError(
      error.code,
      [row],
      `has a bad value in column ${column + 1}: ${error.message}`,
    );
  }
}

function commonDenominator(values: readonly Rational[], column: number, maxBits: number): bigint {
  let common = 1n;
  for (const { denominator } of values) {
    if (denominator === common || common % denominator === 0n) continue;
    common *= denominator / gcd(common, denominator);
    if (bitLength(common) > maxBits) {
      throw new ConowheelError(
        'limit-exceeded',
        `The common denominator of column ${column + 1} has over ${Math.floor(maxBits)} bits, ` +
          'the limit for this many numbers. Use fewer different denominators or fewer decimals.',
      );
    }
  }
  return common;
}
