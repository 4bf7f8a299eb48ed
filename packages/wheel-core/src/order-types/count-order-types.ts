import { requireSize } from '../wheel-set.js';
import type { OrderTypeOptions } from './canonical-necklace.js';

/** The number of order types of wheel sets with n + 1 points, by Burnside's lemma. */
export function countOrderTypes(n: number, { oriented }: OrderTypeOptions = {}): bigint {
  requireSize(n);
  let fixedByRotations = 0n;
  for (let k = 1; k <= n; k += 2) {
    if (n % k === 0) fixedByRotations += BigInt(totient(k)) << BigInt(n / k);
  }
  const withOrientation = fixedByRotations / BigInt(2 * n);
  if (oriented) return withOrientation;
  const ownMirrorImages = 1n << BigInt(Math.floor((n - 1) / 2));
  return (withOrientation + ownMirrorImages) / 2n;
}

/** Euler's φ. */
function totient(k: number): number {
  let coprime = k;
  for (let prime = 2, rest = k; rest > 1; prime++) {
    if (rest % prime === 0) coprime -= coprime / prime;
    while (rest % prime === 0) rest /= prime;
  }
  return coprime;
}
