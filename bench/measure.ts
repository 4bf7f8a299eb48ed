import { Bench } from 'tinybench';

export interface Timed<T> {
  readonly seconds: number;
  readonly value: T;
}

/** The median of at least three runs and half a second, after a warm-up. */
export function timeMedian<T>(work: () => T): Timed<T> {
  let value = work();
  const bench = new Bench({ time: 500, iterations: 3, warmupIterations: 0, throws: true });
  const [{ result }] = bench.add('work', () => void (value = work()), { async: false }).runSync();
  if (result.state !== 'completed') throw new Error(`The measurement ended as "${result.state}".`);
  return { seconds: result.latency.p50 / 1000, value };
}

/** One run, for work that takes many seconds. */
export function timeOnce<T>(work: () => T): Timed<T> {
  const start = performance.now();
  const value = work();
  return { seconds: (performance.now() - start) / 1000, value };
}

/** The median seconds of each piece of work. They take turns, so a slow spell hits all alike. */
export function timeInTurns(works: readonly (() => unknown)[], rounds: number): number[] {
  const times = Array.from({ length: rounds }, () => works.map((work) => timeOnce(work).seconds));
  return works.map((_, at) => median(times.map((round) => round[at])));
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
