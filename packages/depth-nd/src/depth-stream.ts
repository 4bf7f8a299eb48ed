import { asyncScheduler, defer, scheduled, type Observable } from 'rxjs';
import type { DepthData } from './depth-data.js';
import { addParts, finishDepth, type Depth, type DepthOptions, type DepthPart } from './depth.js';
import type { Query } from './space/locate-query.js';

/** About the longest that the stream keeps its thread without a pause. */
const SLICE_SECONDS = 0.1;

export interface DepthProgress {
  /** The share of the batch that is done, from 0 to 1. */
  readonly done: number;
  /** The queries finished since the last event, in order, each with its index in the batch. */
  readonly results: readonly (Depth & { readonly index: number })[];
}

/**
 * A batch of queries as a stream on the calling thread. It pauses between slices of work, also within
 * one long query, and unsubscribing cancels the rest.
 */
export function depthStream(
  data: DepthData,
  queries: readonly Query[],
  options: DepthOptions = {},
): Observable<DepthProgress> {
  return defer(() => scheduled(slices(data, queries, options), asyncScheduler));
}

function* slices(
  data: DepthData,
  queries: readonly Query[],
  options: DepthOptions,
): Generator<DepthProgress> {
  let results: DepthProgress['results'][number][] = [];
  let spent = 0;
  for (const [index, query] of queries.entries()) {
    const seconds = data.estimateSeconds(query, options);
    const sweeping = data.estimateSeconds(query, { size: 0 });
    // Every slice expands its own counts, so none should be shorter than that.
    const slice = Math.max(SLICE_SECONDS, seconds - sweeping);
    const count = data.rank < 3 ? 1 : Math.min(Math.ceil(sweeping / slice), 2 ** 40);
    let sum: DepthPart | undefined;
    for (let share = 0; share < count; share++) {
      const part = data.partOf(query, { index: share, count }, options);
      sum = sum ? addParts(sum, part) : part;
      if (share === count - 1) results.push({ index, ...finishDepth(sum) });
      spent += seconds / count;
      const done = (index + (share + 1) / count) / queries.length;
      if (spent < SLICE_SECONDS / 2 && done < 1) continue;
      yield { done, results };
      [results, spent] = [[], 0];
    }
  }
}
