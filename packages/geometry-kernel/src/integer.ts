export type Sign = -1 | 0 | 1;

export function sign(value: bigint | number): Sign {
  return value > 0 ? 1 : value < 0 ? -1 : 0;
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The greatest common divisor, never negative. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

/** The number of binary digits of |value|; 0 for zero. */
export function bitLength(value: bigint): number {
  const hex = abs(value).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** numerator / denominator to double precision, also when both overflow a double. */
export function ratioToNumber(numerator: bigint, denominator: bigint): number {
  const [top, bottom] = [Number(numerator), Number(denominator)];
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  const exponent = bitLength(numerator) - bitLength(denominator) - 64;
  const leadingBits = Number((numerator << BigInt(-exponent)) / denominator);
  // Two factors, because 2 ** exponent alone can leave the range that the result is in.
  const half = Math.trunc(exponent / 2);
  return leadingBits * 2 ** half * 2 ** (exponent - half);
}
