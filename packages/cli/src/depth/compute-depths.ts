import {
  addParts,
  addSamples,
  finishDepth,
  type Depth,
  type DepthOptions,
  type DepthPart,
  type Query,
  type SampledDepth,
  type SamplingOptions,
} from '@conowheel/depth-nd';
import { memoryBudget } from '../input/memory.js';
import { requireAffordable, type ThreadOptions } from '../threads/options.js';
import { batchCount, runTasks } from '../threads/run-tasks.js';
import type { Prepared } from '../threads/tasks.js';
import { distinctQueries } from './distinct-queries.js';
import { estimateCost, measureSlowdown, type Piece } from './job-cost.js';

/** Ties do not turn a shorter job into one of hours. */
const MIN_SECONDS_FOR_TRIAL = 60;
const BYTES_PER_BIGINT = 32;
const SECONDS_TO_SAMPLE_ONE_CELL = 60e-9;

export interface ComputeOptions extends DepthOptions, ThreadOptions {
  /** What to offer besides --force when the job is refused, as ", or use fewer rows". */
  readonly otherwise?: string;
}

/** The exact depths, on threads if the job is large, after a check that it is not one of hours. */
export async function computeDepths(
  prepared: Prepared,
  queries: readonly Query[],
  options: ComputeOptions,
): Promise<Depth[]> {
  const { distinct, places } = distinctQueries(prepared.depthData(), queries);
  const wholes = distinct.map((query) => ({ query, share: { index: 0, count: 1 } }));
  const depths = (await computeParts(prepared, wholes, options)).map(finishDepth);
  return places.map((place) => depths[place]);
}

/** One part for each piece of work. A long piece is divided among the threads. */
export async function computeParts(
  prepared: Prepared,
  pieces: readonly Piece[],
  options: ComputeOptions,
): Promise<DepthPart[]> {
  if (pieces.length === 0) return [];
  const data = prepared.depthData();
  const { size, allSizes, leaveOneOut } = options;
  const counting = { size, allSizes, leaveOneOut };
  const { sweeping, expanding, deepest } = estimateCost(data, pieces, counting);
  requireAffordable(sweeping + expanding, options, options.otherwise);
  if (allSizes) requireRoomForAllSizes(pieces.length, data.n);
  if (!options.force && sweeping > MIN_SECONDS_FOR_TRIAL) {
    const slowdown = measureSlowdown(prepared.points, data.rank, deepest);
    requireAffordable(slowdown * sweeping + expanding, options, options.otherwise);
  }

  const seconds = sweeping + expanding;
  // Below three dimensions a query is a single sweep.
  const most = data.rank < 3 ? 1 : Math.ceil(sweeping / (4 * expanding));
  const slices = Math.min(Math.ceil(batchCount(seconds, options) / pieces.length), most);
  const inputs = pieces.flatMap(({ query, share: { index, count } }) =>
    Array.from({ length: slices }, (_, slice) => {
      const share = { index: index + slice * count, count: slices * count };
      return { query, share, options: counting };
    }),
  );
  const parts = await runTasks(prepared, { name: 'depthPart', inputs, seconds }, options);
  return pieces.map((_, at) => parts.slice(at * slices, (at + 1) * slices).reduce(addParts));
}

/** Monte Carlo estimates. Every query draws from the same seed, so threads change nothing. */
export async function sampleDepths(
  prepared: Prepared,
  queries: readonly Query[],
  options: SamplingOptions & ThreadOptions,
): Promise<SampledDepth[]> {
  const data = prepared.depthData();
  const { samples, seed, size = data.dimension + 1, leaveOneOut } = options;
  const { distinct, places } = distinctQueries(data, queries);
  // Only a simplex of full rank is tested in doubles; any other subset goes to the integers.
  const slowdown = size === data.rank + 1 ? 1 : 4 * data.rank;
  const cells = data.n * data.rank + samples * size * data.rank * slowdown;
  const seconds = distinct.length * cells * SECONDS_TO_SAMPLE_ONE_CELL;
  requireAffordable(seconds, options, ', or take fewer --samples or queries');
  // Every slice looks at all the rows once.
  const most = Math.ceil(samples / (4 * data.n));
  const count = Math.min(Math.ceil(batchCount(seconds, options) / distinct.length), most);
  const inputs = distinct.flatMap((query) =>
    Array.from({ length: count }, (_, index) => {
      return { query, share: { index, count }, options: { samples, seed, size, leaveOneOut } };
    }),
  );
  const shares = await runTasks(prepared, { name: 'sampledDepth', inputs, seconds }, options);
  return places.map((place) => shares.slice(place * count, (place + 1) * count).reduce(addSamples));
}

/** Each query keeps n counts of up to n bits, once as a part and once as a result. */
function requireRoomForAllSizes(queries: number, n: number): void {
  const book = memoryBudget('The counts of all sizes are', 'Use fewer queries');
  book(2 * queries * n * (BYTES_PER_BIGINT + n / 8));
}
