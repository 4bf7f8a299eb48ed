/** The number of k-subsets of an n-set: 0 unless 0 ≤ k ≤ n. */
export function binomial(n: number, k: number): bigint {
  if (k < 0 || k > n) return 0n;
  const smaller = Math.min(k, n - k);
  return rangeProduct(n - smaller + 1, n) / rangeProduct(1, smaller);
}

/** binomial(n, 0) to binomial(n, maxK): the coefficients of (1 + t)^n. */
export function binomialRow(n: number, maxK: number = n): bigint[] {
  const row = [1n];
  for (let k = 1; k <= maxK; k++) row.push((row[k - 1] * BigInt(n - k + 1)) / BigInt(k));
  return row;
}

/** from · … · to. Halving keeps the factors of equal size, where multiplication is fastest. */
function rangeProduct(from: number, to: number): bigint {
  if (to - from >= 16) {
    const middle = Math.floor((from + to) / 2);
    return rangeProduct(from, middle) * rangeProduct(middle + 1, to);
  }
  let product = 1n;
  for (let factor = from; factor <= to; factor++) product *= BigInt(factor);
  return product;
}
