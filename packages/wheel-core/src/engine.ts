import { anchorOf, requireCountable, weightedSumOf } from './family-calls.js';
import type { Family } from './family.js';
import { requireWheelSet, type WheelSet } from './wheel-set.js';

/**
 * The number of members of a family on a wheel set: its count in convex position, plus the change
 * at every chord that w crosses on its way in.
 */
export function count(wheel: WheelSet, family: Family): bigint {
  requireWheelSet(wheel);
  requireCountable(family, wheel.n);
  return anchorOf(family, wheel.n) + weightedSumOf(family, wheel.gVector, wheel.n);
}
