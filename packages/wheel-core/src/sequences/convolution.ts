import { combineRows, dot, multiply, transpose, type Matrix } from './matrix.js';
import type { Recurrence } from './recurrence.js';
import type { Sequence } from './sequence.js';
import { blocks, compose, LEAF_STEPS, transfersFrom, type Transfer } from './transfer.js';

/**
 * A range of the sum's indices i, along which a(i) rises and b(total − i) falls. With u and v the
 * terms of a and b from their lowest indices in the range on, its part of the sum is
 * uᵀ · form · v / (left.divisor · right.divisor).
 */
interface Span {
  readonly left: Transfer;
  readonly right: Transfer;
  readonly form: Matrix;
}

interface Sum {
  readonly a: Recurrence;
  readonly b: Recurrence;
  readonly weights: readonly number[];
  readonly total: number;
}

/**
 * Σ weights[i] · a(i) · b(total − i), for at most total + 1 weights. Binary splitting takes
 * near-linear time, where tables of the terms would take quadratic time and memory.
 */
export function weightedConvolution(
  a: Sequence,
  b: Sequence,
  weights: readonly number[],
  total: number,
): bigint {
  const sum = { a: a.walker.recurrence, b: b.walker.recurrence, weights, total };
  const spans = blocks(0, weights.length, total).map(([from, to]) => split(sum, from, to));
  let u = a.walker.stateAt(0);
  const rows = spans.map(({ left, form }) => {
    const row = combineRows(u.terms, form);
    u = a.walker.advance(u, left);
    return row;
  });
  let v = b.walker.stateAt(total + 1 - weights.length);
  return spans.reduceRight((result, { left, right }, block) => {
    const part = dot(rows[block], v.terms) / (left.divisor * right.divisor);
    v = b.walker.advance(v, right);
    return result + part;
  }, 0n);
}

function split(sum: Sum, from: number, to: number): Span {
  if (to - from <= LEAF_STEPS) return leaf(sum, from, to);
  const middle = (from + to) >>> 1;
  return join(split(sum, from, middle), split(sum, middle, to));
}

/** The first span's v lies beyond the second's, and the second's u beyond the first's. */
function join(first: Span, second: Span): Span {
  const early = multiply(first.form, second.right.matrix);
  const late = multiply(transpose(first.left.matrix), second.form);
  const scales = [second.left.divisor, first.right.divisor];
  return {
    left: compose(first.left, second.left),
    right: compose(second.right, first.right),
    form: early.map((row, index) => combineRows(scales, [row, late[index]])),
  };
}

function leaf({ a, b, weights, total }: Sum, from: number, to: number): Span {
  const steps = to - from;
  const lefts = transfersFrom(a, from, to);
  const rights = transfersFrom(b, total + 1 - to, total + 1 - from);
  const [aRows, bRows] = [lefts, rights].map(firstRowsOverOneDivisor);
  const weighted = aRows.map((row, step) => row.map((x) => x * BigInt(weights[from + step])));
  const form = multiply(transpose(weighted), bRows.toReversed());
  return { left: lefts[steps], right: rights[steps], form };
}

/** Each term before the last transfer's, in the terms at the start, times the last divisor. */
function firstRowsOverOneDivisor(transfers: readonly Transfer[]): Matrix {
  const common = transfers[transfers.length - 1].divisor;
  return transfers.slice(0, -1).map(({ matrix, divisor }) => {
    const scale = common / divisor;
    return matrix[0].map((entry) => entry * scale);
  });
}
