/** One line of the benchmark table. */
export interface Result {
  readonly subject: string;
  /** What was measured, such as "1.2 ms against 3.4 s for lrs". */
  readonly measured: string;
  /** The figure that the target is about, such as "2,800× faster". */
  readonly figure: string;
  readonly target?: { readonly text: string; readonly met: boolean };
}

/** A suite yields its results as it measures them, and throws if two exact answers differ. */
export type Suite = () => Iterable<Result> | AsyncIterable<Result>;

export interface Bound {
  readonly atLeast?: number;
  readonly atMost?: number;
}

export interface Timings {
  /** Seconds that conowheel took. */
  readonly ours: number;
  /** What it is measured beside, and the seconds that took. */
  readonly other: string;
  readonly theirs: number;
}

/** Any figure, judged against its bound if it has one. */
export function figure(
  subject: string,
  measured: string,
  value: number,
  unit: string,
  { atLeast, atMost }: Bound = {},
): Result {
  const show = (amount: number): string => `${formatNumber(amount)}${unit}`;
  const result = { subject, measured, figure: show(value) };
  if (atLeast !== undefined) {
    return { ...result, target: { text: `≥ ${show(atLeast)}`, met: value >= atLeast } };
  }
  if (atMost !== undefined) {
    return { ...result, target: { text: `≤ ${show(atMost)}`, met: value <= atMost } };
  }
  return result;
}

/** How many times faster conowheel is; below 1 is a loss. */
export function speedUp(subject: string, timings: Timings, atLeast?: number): Result {
  return figure(subject, describe(timings), timings.theirs / timings.ours, '× faster', { atLeast });
}

/** How many times the other's time conowheel takes. */
export function costRatio(subject: string, timings: Timings, atMost?: number): Result {
  return figure(subject, describe(timings), timings.ours / timings.theirs, '× the time', {
    atMost,
  });
}

export function formatSeconds(seconds: number): string {
  if (seconds >= 1) return `${formatNumber(seconds)} s`;
  return seconds >= 1e-3
    ? `${formatNumber(seconds * 1e3)} ms`
    : `${formatNumber(seconds * 1e6)} µs`;
}

function describe({ ours, other, theirs }: Timings): string {
  return `${formatSeconds(ours)}; ${other}: ${formatSeconds(theirs)}`;
}

function formatNumber(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}
