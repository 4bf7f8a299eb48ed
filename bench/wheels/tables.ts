// The baseline: the paper's formulas over tables of bigints.
import type { WheelSet } from '@conowheel/wheel-core';

export const overTables: Readonly<Record<string, (wheel: WheelSet) => bigint>> = {
  matchings(wheel) {
    const { n } = wheel;
    const motzkin = table([1n, 1n], n + 1, (k, last, before) => {
      return ((2n * k + 1n) * last + (3n * k - 3n) * before) / (k + 2n);
    });
    return (3n * motzkin[n + 1] - motzkin[n] - sumOverPoints(wheel, motzkin)) / 2n;
  },

  triangulations(wheel) {
    const catalan = table([1n], wheel.n, (k, last) => ((4n * k - 2n) * last) / (k + 1n));
    return (catalan[wheel.n] - sumOverPoints(wheel, catalan)) / 2n;
  },

  'spanning-trees'({ n, gVector }) {
    // binom(3k + 1, k)/(k + 1), from which the other terms are one small factor away.
    const a = table([1n], n, (k, last) => {
      return (3n * (9n * k * k - 1n) * last) / (2n * (k + 1n) * (2n * k + 1n));
    });
    const b = a.map(
      (term, k) => (BigInt(6 * (k + 1) * (3 * k + 2)) * term) / BigInt((k + 2) * (2 * k + 3)),
    );
    return gVector.reduce(
      (sum, g, i) => sum + BigInt(g) * (a[i] * b[n - 2 - i] - b[i] * a[n - 2 - i]),
      (BigInt(n + 1) * a[n]) / BigInt(3 * n + 1),
    );
  },
};

function table(
  initial: readonly bigint[],
  lastIndex: number,
  next: (k: bigint, last: bigint, before: bigint) => bigint,
): bigint[] {
  const terms = [...initial];
  for (let k = terms.length; k <= lastIndex; k++) {
    terms.push(next(BigInt(k), terms[k - 1], terms[k - 2]));
  }
  return terms;
}

/** Σ s(l(h))·s(r(h)) over the points h, with one product for each entry of the frequency vector. */
function sumOverPoints({ n, frequencyVector }: WheelSet, terms: readonly bigint[]): bigint {
  const product = (k: number): bigint => terms[(n - 1 - k) / 2] * terms[(n - 1 + k) / 2];
  return frequencyVector.reduce(
    (sum, points, k) => (points === 0 ? sum : sum + BigInt(points) * product(k)),
    0n,
  );
}
