import { ConowheelError } from '@conowheel/geometry-kernel';
import { readFileSync } from 'node:fs';
import { totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';

/** The part of the heap's limit that is for short-lived objects and cannot hold data. */
const YOUNG_GENERATION_BYTES = 48 * 2 ** 20;
/** Under a cap on the whole process, the collector and the allocator need room beside the data. */
const USABLE_SHARE_OF_CAP = 0.5;
/** Each of V8's four helper threads reserves 64 MB of address space when it first allocates. */
const THREAD_ARENA_BYTES = 256 * 2 ** 20;
/** What V8 reserves for a worker thread, mostly for its code. */
const WORKER_ADDRESS_BYTES = 768 * 2 ** 20;
/** A process that has started has this much, whatever the margins come to. */
const ALWAYS_FREE_BYTES = 2 * 2 ** 20;

/**
 * Returns a function that books bytes against the memory that is free now, and refuses the input
 * once they exceed it. V8 ends a process that runs out, so the refusal has to come first.
 */
export function memoryBudget(
  subject = 'The input is',
  remedy = 'Use fewer rows',
): (bytes: number) => void {
  const free = freeMemory();
  let booked = 0;
  return (bytes) => {
    booked += bytes;
    if (booked <= free) return;
    throw new ConowheelError(
      'limit-exceeded',
      `${subject} too large for the ${Math.floor(free / 2 ** 20)} MB of memory that are free. ` +
        `${remedy}, or raise the limit (ulimit -v, NODE_OPTIONS=--max-old-space-size=MB).`,
    );
  };
}

/** How many worker threads there is memory for. Each holds the data again, as this thread does now. */
export function threadsThatFit(): number {
  const cap = Math.min(process.constrainedMemory() || Infinity, totalmem());
  const held = process.memoryUsage.rss();
  return Math.floor(Math.min(cap / held - 1, freeAddressSpace() / (held + WORKER_ADDRESS_BYTES)));
}

function freeMemory(): number {
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  const inContainer = (process.constrainedMemory() || Infinity) - process.memoryUsage.rss();
  const underCap = Math.min(inContainer, freeAddressSpace()) * USABLE_SHARE_OF_CAP;
  return Math.max(ALWAYS_FREE_BYTES, Math.min(limit - YOUNG_GENERATION_BYTES - used, underCap));
}

/** What `ulimit -v` leaves. Only Linux enforces and reports it. */
function freeAddressSpace(): number {
  const cap = processFigure('limits', /^Max address space +(\d+)/m);
  if (cap === undefined) return Infinity;
  return cap - THREAD_ARENA_BYTES - 1024 * (processFigure('status', /^VmSize:\s+(\d+)/m) ?? 0);
}

function processFigure(file: string, pattern: RegExp): number | undefined {
  try {
    const match = pattern.exec(readFileSync(`/proc/self/${file}`, 'latin1'));
    return match ? Number(match[1]) : undefined;
  } catch {
    return undefined;
  }
}
