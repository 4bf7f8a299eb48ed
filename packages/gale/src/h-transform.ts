/** The coefficients of Σ counts[i] · u^i · (1 − u)^(m − i), where m is the last index. */
export function hTransform(counts: readonly bigint[]): bigint[] {
  const result: bigint[] = [];
  for (const count of counts) {
    result.push(count);
    for (let i = result.length - 1; i > 0; i--) result[i] -= result[i - 1];
  }
  return result;
}
