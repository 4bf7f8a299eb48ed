import { ConowheelError, type Point } from '@conowheel/geometry-kernel';
import { Piscina } from 'piscina';
import {
  defer,
  finalize,
  from,
  lastValueFrom,
  map,
  mergeMap,
  tap,
  toArray,
  type Observable,
} from 'rxjs';
import { EXIT_STATUS } from '../exit-status.js';
import { progressBar } from '../output/progress-bar.js';
import type { TaskName, TaskOutput } from './tasks.js';
import type { Batch, Reply } from './worker.js';

/** Runs batches on worker threads, with a progress bar, and returns their outputs in order. */
export async function runOnThreads<Name extends TaskName>(
  points: readonly Point[],
  batches: readonly Batch<Name>[],
  threads: number,
): Promise<TaskOutput<Name>[]> {
  const bar = progressBar();
  const interrupt = (): void => {
    bar.erase();
    process.exit(EXIT_STATUS.interrupted);
  };
  let finished = 0;
  bar.show(0);
  process.once('SIGINT', interrupt);
  const replies = await lastValueFrom(
    repliesTo(points, batches, threads).pipe(
      tap(() => bar.show(++finished / batches.length)),
      toArray(),
      finalize(() => {
        bar.erase();
        process.off('SIGINT', interrupt);
      }),
    ),
  );
  return replies.sort((a, b) => a.index - b.index).flatMap(({ outputs }) => outputs);
}

/** Each batch's outputs as it finishes. The threads live as long as the subscription. */
function repliesTo<Name extends TaskName>(
  points: readonly Point[],
  batches: readonly Batch<Name>[],
  threads: number,
): Observable<{ index: number; outputs: TaskOutput<Name>[] }> {
  return defer(() => {
    const pool = new Piscina<Batch<Name>, Reply<Name>>({
      filename: new URL('task-worker.js', import.meta.url).href,
      workerData: points,
      minThreads: threads,
      maxThreads: threads,
    });
    const run = (
      batch: Batch<Name>,
      index: number,
    ): Observable<{ index: number; outputs: TaskOutput<Name>[] }> =>
      from(pool.run(batch).catch(explainFailure)).pipe(
        map((reply) => ({ index, outputs: unwrap(reply) })),
      );
    return from(batches).pipe(
      // One batch waits for each thread, so that none idles while the next is sent.
      mergeMap(run, 2 * threads),
      finalize(() => void pool.destroy()),
    );
  });
}

function unwrap<Name extends TaskName>(reply: Reply<Name>): TaskOutput<Name>[] {
  if ('outputs' in reply) return reply.outputs;
  const { code, message, indices } = reply.refusal;
  throw new ConowheelError(code, message, { indices });
}

function explainFailure(cause: NodeJS.ErrnoException): never {
  if (cause.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw cause;
  const message = 'A worker thread ran out of memory. Each holds the data, so try fewer --threads.';
  throw new ConowheelError('limit-exceeded', message, { cause });
}
