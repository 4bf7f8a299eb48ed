import { abs, bitLength } from '../integer.js';

export interface RationalVector {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/**
 * The rational vector whose p-adic expansion starts with `digits`, if there is one with numerators
 * and a common denominator below about √(p^digits / 2). Too few digits may give a wrong one.
 */
export function reconstruct(
  digits: readonly Float64Array[],
  prime: number,
): RationalVector | undefined {
  const modulus = BigInt(prime) ** BigInt(digits.length);
  const bound = 1n << BigInt((bitLength(modulus) >> 1) - 1);
  const valueAt = digitJoiner(digits, prime);
  let numerators: bigint[] = [];
  let denominator = 1n;
  for (let index = 0; index < digits[0].length; index++) {
    // After the first entries the denominator is complete, and Euclid stops at once.
    const [numerator, factor] = smallFraction(valueAt(index) * denominator, modulus, bound);
    denominator *= factor;
    if (denominator > bound) return undefined;
    if (factor !== 1n) numerators = numerators.map((earlier) => earlier * factor);
    numerators.push(numerator);
  }
  return { numerators, denominator };
}

/** Wang's half-finished Euclid: a / b ≡ value, with |a| ≤ bound and the least positive b. */
function smallFraction(value: bigint, modulus: bigint, bound: bigint): [bigint, bigint] {
  let [previous, remainder, previousFactor, factor] = [modulus, value % modulus, 0n, 1n];
  while (abs(remainder) > bound) {
    const quotient = previous / remainder;
    [previous, remainder] = [remainder, previous - quotient * remainder];
    [previousFactor, factor] = [factor, previousFactor - quotient * factor];
  }
  return factor < 0n ? [-remainder, -factor] : [remainder, factor];
}

/** Gives Σ digits[place][index] · p^place, joining neighbours so that factors are of equal size. */
function digitJoiner(digits: readonly Float64Array[], prime: number): (index: number) => bigint {
  const powers = [BigInt(prime) ** 2n];
  return (index) => {
    let parts: bigint[] = [];
    for (let place = 0; place < digits.length; place += 2) {
      parts.push(BigInt(digits[place][index] + prime * (digits[place + 1]?.[index] ?? 0)));
    }
    for (let level = 0; parts.length > 1; level++) {
      const power = (powers[level] ??= powers[level - 1] ** 2n);
      const joined: bigint[] = [];
      for (let i = 0; i < parts.length; i += 2) {
        joined.push(i + 1 < parts.length ? parts[i] + power * parts[i + 1] : parts[i]);
      }
      parts = joined;
    }
    return parts[0];
  };
}
