import { binomial } from '@conowheel/geometry-kernel';

/** The polynomial t^power · Σ signs[i] · s^exponents[i], where s = 1 + t. */
export interface Term {
  readonly power: number;
  readonly exponents: readonly number[];
  readonly signs: readonly number[];
}

export const ONE: Term = { power: 0, exponents: [0], signs: [1] };

/**
 * The term after one more choice: at least one of a vector's copies, s^copies − 1, and any of the
 * vectors that it dominates, s^dominated.
 */
export function choose(term: Term, copies: number, dominated: number): Term {
  const { power, signs } = term;
  const exponents = dominated === 0 ? term.exponents : term.exponents.map((e) => e + dominated);
  if (copies === 1) return { power: power + 1, exponents, signs };
  return {
    power,
    exponents: [...exponents.map((exponent) => exponent + copies), ...exponents],
    signs: [...signs, ...signs.map((sign) => -sign)],
  };
}

/** Sums stay below twice this, where doubles are exact. */
const SAFE = 2 ** 52;

/** A polynomial in t, held as a histogram of monomials t^power · (1 + t)^exponent in doubles. */
export class Tally {
  /** By power, for those in use. */
  private readonly rows: (Float64Array | undefined)[] = [];
  private readonly spareRows: Float64Array[] = [];
  private readonly binomialColumns = new Map<number, Float64Array>();

  constructor(private readonly maxExponent: number) {}

  clear(): void {
    for (const row of this.rows.splice(0)) if (row) this.spareRows.push(row.fill(0));
  }

  /** Adds times · term · s^exponent. */
  add({ power, exponents, signs }: Term, exponent: number, times: number): void {
    const row = this.row(power);
    for (let at = 0; at < signs.length; at++) row[exponents[at] + exponent] += signs[at] * times;
  }

  /** Adds choose(term, copies, 0) · (s^first + s^second), without building that term. */
  addChoice(
    { power, exponents, signs }: Term,
    copies: number,
    first: number,
    second: number,
  ): void {
    const row = this.row(copies === 1 ? power + 1 : power);
    for (let at = 0; at < signs.length; at++) {
      const exponent = exponents[at];
      const sign = copies === 1 ? signs[at] : -signs[at];
      row[exponent + first] += sign;
      row[exponent + second] += sign;
      if (copies === 1) continue;
      row[exponent + copies + first] -= sign;
      row[exponent + copies + second] -= sign;
    }
  }

  /** The degree in t. Every term added leads with a positive monomial, so nothing cancels there. */
  degree(): number {
    const degrees = this.rows.map((row, power) => {
      const exponent = row?.findLastIndex((count) => count !== 0) ?? -1;
      return exponent < 0 ? 0 : power + exponent;
    });
    return degrees.reduce((most, degree) => Math.max(most, degree), 0);
  }

  /** The coefficient of t^k. */
  coefficient(k: number): bigint {
    return this.rows.reduce(
      (sum, row, power) => (row && power <= k ? sum + this.weigh(row, k - power) : sum),
      0n,
    );
  }

  /** The coefficients of t^0 to t^maxK, by Horner's rule in 1 + t. */
  coefficients(maxK: number): bigint[] {
    const result = new Array<bigint>(maxK + 1).fill(0n);
    const degree = this.degree();
    for (let exponent = degree; exponent >= 0; exponent--) {
      for (let k = Math.min(maxK, degree - exponent); k > 0; k--) result[k] += result[k - 1];
      this.rows.forEach((row, power) => {
        if (row?.[exponent] && power <= maxK) result[power] += BigInt(row[exponent]);
      });
    }
    return result;
  }

  private row(power: number): Float64Array {
    return (this.rows[power] ??= this.spareRows.pop() ?? new Float64Array(this.maxExponent + 1));
  }

  /** Σ row[e] · binomial(e, j), in doubles as far as those are exact. */
  private weigh(row: Float64Array, j: number): bigint {
    const binomials = this.binomialColumn(j);
    let total = 0n;
    let pending = 0;
    for (let exponent = j; exponent < row.length; exponent++) {
      const product = row[exponent] * binomials[exponent];
      if (Math.abs(product) < SAFE) pending += product;
      else if (row[exponent] !== 0) total += BigInt(row[exponent]) * binomial(exponent, j);
      if (Math.abs(pending) < SAFE) continue;
      total += BigInt(pending);
      pending = 0;
    }
    return total + BigInt(pending);
  }

  /** binomial(e, j) for every e, by Pascal's rule: exact up to 2^53, and large beyond. */
  private binomialColumn(j: number): Float64Array {
    let column = this.binomialColumns.get(j);
    if (column) return column;
    column = new Float64Array(this.maxExponent + 1);
    const shifted = column.subarray(j).fill(1);
    for (let round = 0; round < j; round++) {
      for (let at = 1; at < shifted.length; at++) shifted[at] += shifted[at - 1];
    }
    if (this.binomialColumns.size > 2 * this.rows.length) this.binomialColumns.clear();
    this.binomialColumns.set(j, column);
    return column;
  }
}
