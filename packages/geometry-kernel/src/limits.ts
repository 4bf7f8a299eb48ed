import { ConowheelError } from './error.js';

/** Sizes past which input is refused rather than left to exhaust time or memory. */
export const LIMITS = {
  rows: 5_000_000,
  columns: 10_000,
  /** Digits of one number, with its exponent written out. */
  digits: 100_000,
  /** Bits that bringing every column to a common denominator may add, over all rows. */
  scaledBits: 2 ** 31,
  /** Bytes of a file: as saved, unpacked, and with its exponents written out. */
  fileBytes: 500_000_000,
  cellCharacters: 1_000_000,
  /** Brackets or XML elements within one another. */
  nesting: 32,
  /** Points of a set that is counted by enumeration, and the candidates that it may look at. */
  exhaustivePoints: 12,
  exhaustiveSteps: 100_000_000,
  /** Points whose wheel set is sought; each takes about a kilobyte. */
  wheelPoints: 2_500_000,
  /** The n of a wheel set for listings, mutations, extremes and tables of coefficients. */
  listedN: 10_000,
  /** n times the greatest size of the embracing sets that are counted on a wheel set. */
  embracingSteps: 100_000_000,
  /** Vertices of a pattern, not counting isolated ones. */
  patternVertices: 10,
  /** Graphs in one graph6 file. */
  patterns: 1_000_000,
  /** Multiplications of doubles in one p-adic null space. */
  nullSpaceSteps: 2e11,
  /** Points of a Gale dual, which has up to their square of coordinates. */
  galePoints: 3000,
  /** The n of a picture: of a wheel set, of its cells, of a sheet of order types, and of the page. */
  drawnN: 100_000,
  cellsN: 500,
  sheetN: 16,
  exploredN: 200,
  /** Estimated seconds for the faces of one polytope, unless the caller allows more. */
  faceSeconds: 30,
  /** The dimension up to which polytopes with few vertices are listed and realised. */
  listedDimension: 500,
} as const;

/** Refuses anything but a whole number from `min` to `max`. */
export function requireInteger(
  name: string,
  value: number,
  min: number,
  max: number = Number.MAX_SAFE_INTEGER,
): void {
  if (typeof value === 'number' && value > max) {
    throw new ConowheelError('limit-exceeded', `${name} is ${value}; the limit is ${max}.`);
  }
  if (!Number.isInteger(value) || value < min) {
    throw new ConowheelError(
      'invalid-argument',
      `${name} must be a whole number of at least ${min}, but it is ${String(value)}.`,
    );
  }
}
