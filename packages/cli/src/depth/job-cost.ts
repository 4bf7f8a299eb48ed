import {
  prepareDepth,
  type DepthData,
  type DepthOptions,
  type Query,
  type Share,
} from '@conowheel/depth-nd';
import type { Point } from '@conowheel/geometry-kernel';

/** The cost of a job is taken from this many of its queries, or fewer if the data are large. */
const QUERIES_TO_ESTIMATE = 64;
const CELLS_TO_ESTIMATE = 2e6;
/** A trial this long outweighs warming up. */
const TRIAL_SECONDS = 0.4;
const MAX_TRIAL_ROWS = 4000;
/** A trial is rough, so a smaller slowdown is taken for noise. */
const MIN_SLOWDOWN = 3;

export interface Piece {
  readonly query: Query;
  readonly share: Share;
}

/** Seconds on one thread. */
export interface JobCost {
  /** The part that shares divide among them. */
  readonly sweeping: number;
  /** The long additions for large subsets, which every share of a piece repeats. */
  readonly expanding: number;
  /** The costliest query looked at. */
  readonly deepest: Query;
}

export function estimateCost(
  data: DepthData,
  pieces: readonly Piece[],
  options: DepthOptions,
): JobCost {
  const sweepSeconds = (query: Query): number => data.estimateSeconds(query, { size: 0 });
  const affordable = Math.ceil(CELLS_TO_ESTIMATE / (data.n * data.rank + 1));
  const sample = spread(pieces, Math.min(pieces.length, QUERIES_TO_ESTIMATE, affordable));
  const costs = sample.map(({ query, share }) => {
    return { query, seconds: sweepSeconds(query) / share.count };
  });
  const mean = costs.reduce((sum, { seconds }) => sum + seconds, 0) / costs.length;
  const deepest = costs.reduce((a, b) => (b.seconds > a.seconds ? b : a)).query;
  // Both are infinite for a hopeless query.
  const expansion = data.estimateSeconds(deepest, options) - sweepSeconds(deepest) || 0;
  return { sweeping: mean * pieces.length, expanding: expansion * pieces.length, deepest };
}

/**
 * How many times slower than its estimate a query is, from trials on ever more of the rows. No formula
 * knows how many ties will need the integers.
 */
export function measureSlowdown(rows: readonly Point[], rank: number, query: Query): number {
  if (rank < 3) return 1;
  const point = typeof query === 'number' ? rows[query] : query;
  const growthToDouble = 2 ** (1 / (rank - 1));
  const most = Math.min(rows.length, MAX_TRIAL_ROWS);
  for (let n = rank + 2; n <= most; n = Math.ceil(n * growthToDouble)) {
    const trial = prepareDepth(spread(rows, n));
    const planned = trial.estimateSeconds(point);
    if (MIN_SLOWDOWN * planned > 2 * TRIAL_SECONDS) break;
    const before = process.cpuUsage();
    trial.depthAt(point);
    const seconds = process.cpuUsage(before).user / 1e6;
    if (seconds > TRIAL_SECONDS) return seconds > MIN_SLOWDOWN * planned ? seconds / planned : 1;
  }
  return 1;
}

/** The middle of each of `count` stretches, because the ends of a sorted file are its cheapest rows. */
function spread<T>(items: readonly T[], count: number): T[] {
  return Array.from(
    { length: count },
    (_, at) => items[Math.floor(((at + 0.5) * items.length) / count)],
  );
}
