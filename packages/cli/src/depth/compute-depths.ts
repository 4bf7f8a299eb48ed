import {
  addParts,
  finishDepth,
  type Depth,
  type DepthData,
  type DepthOptions,
  type DepthPart,
  type Query,
  type SampledDepth,
  type SamplingOptions,
  type Share,
} from '@conowheel/depth-nd';
import { requireAffordable, type ThreadOptions } from '../threads/options.js';
import { batchCount, runTasks } from '../threads/run-tasks.js';
import type { Prepared } from '../threads/tasks.js';
import { distinctQueries } from './distinct-queries.js';

/** The cost of a job is taken from this many of its queries, or fewer if the data are large. */
const QUERIES_TO_ESTIMATE = 64;
const CELLS_TO_ESTIMATE = 2e6;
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
  pieces: readonly { readonly query: Query; readonly share: Share }[],
  options: ComputeOptions,
): Promise<DepthPart[]> {
  if (pieces.length === 0) return [];
  const data = prepared.depthData();
  const { size, allSizes, leaveOneOut } = options;
  const counting = { size, allSizes, leaveOneOut };
  const costs = sampleOf(pieces, data).map(
    ({ query, share }) => data.estimateSeconds(query, counting) / share.count,
  );
  const seconds = (costs.reduce((sum, cost) => sum + cost) * pieces.length) / costs.length;
  requireAffordable(seconds, options, options.otherwise);

  // Below three dimensions a query is a single sweep.
  const slices = data.rank < 3 ? 1 : Math.ceil(batchCount(seconds, options) / pieces.length);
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
  const inputs = distinct.map((query) => ({
    query,
    options: { samples, seed, size, leaveOneOut },
  }));
  const estimates = await runTasks(prepared, { name: 'sampledDepth', inputs, seconds }, options);
  return places.map((place) => estimates[place]);
}

function sampleOf<T>(items: readonly T[], { n, rank }: DepthData): T[] {
  const wanted = Math.min(QUERIES_TO_ESTIMATE, Math.ceil(CELLS_TO_ESTIMATE / (n * rank + 1)));
  const stride = Math.ceil(items.length / wanted);
  // The middle of each stretch, because the ends of a sorted file are its cheapest rows.
  return items.filter((_, at) => at % stride === stride >> 1);
}
