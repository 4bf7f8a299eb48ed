import { requireSize, wheelFromNecklace, type WheelSet } from './wheel-set.js';

// For n < 3 there is only one order type, and all three functions give it.

/** n + 1 points in convex position. */
export function convexWheel(n: number): WheelSet {
  requireSize(n);
  return wheelFromNecklace('1'.repeat(n));
}

/** A convex n-gon with w just inside one edge. */
export function barelyInWheel(n: number): WheelSet {
  requireSize(n);
  return n < 3 ? convexWheel(n) : wheelFromNecklace(`${'1'.repeat(n - 2)}01`);
}

/** A regular n-gon with w at its centre, or for even n slightly off it. */
export function symmetricWheel(n: number): WheelSet {
  requireSize(n);
  return wheelFromNecklace(''.padEnd(n, '10'));
}
