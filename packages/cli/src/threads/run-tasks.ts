import { threadsThatFit } from '../input/memory.js';
import { threadCount, type ThreadOptions } from './options.js';
import {
  performTasks,
  type Prepared,
  type TaskInput,
  type TaskName,
  type TaskOutput,
} from './tasks.js';

/** A shorter job is done before threads would have started and warmed up. */
const MIN_SECONDS_FOR_THREADS = 0.5;
const SECONDS_IN_A_BATCH = 0.05;
const MAX_BATCHES = 1000;

/** Into how many pieces to cut a job of this many seconds, for balance and for the progress bar. */
export function batchCount(seconds: number, options: ThreadOptions): number {
  if (seconds < MIN_SECONDS_FOR_THREADS) return 1;
  const most = Math.max(MAX_BATCHES, 16 * threadCount(options));
  return Math.min(Math.ceil(seconds / SECONDS_IN_A_BATCH), most);
}

/** The outputs of tasks that take `seconds` in all: from worker threads if that pays. */
export async function runTasks<Name extends TaskName>(
  prepared: Prepared,
  job: { name: Name; inputs: readonly TaskInput<Name>[]; seconds: number },
  options: ThreadOptions,
): Promise<TaskOutput<Name>[]> {
  const { name, inputs, seconds } = job;
  const count = Math.min(batchCount(seconds, options), inputs.length);
  const threads = count > 1 ? Math.min(threadCount(options), count, threadsThatFit()) : 0;
  if (threads < 1) return performTasks(prepared, name, inputs);
  const startOf = (batch: number): number => Math.floor((batch * inputs.length) / count);
  const batches = Array.from({ length: count }, (_, batch) => {
    return { name, inputs: inputs.slice(startOf(batch), startOf(batch + 1)) };
  });
  const { runOnThreads } = await import('./pool.js');
  return runOnThreads(prepared.points, batches, threads);
}
