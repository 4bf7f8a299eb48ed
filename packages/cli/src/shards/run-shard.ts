import type { Query, Share } from '@conowheel/depth-nd';
import { ConowheelError, isConowheelError } from '@conowheel/geometry-kernel';
import { statSync } from 'node:fs';
import manifest from '../../package.json' with { type: 'json' };
import { computeParts, type ComputeOptions } from '../depth/compute-depths.js';
import { distinctQueries } from '../depth/distinct-queries.js';
import type { ReportOptions, Subject } from '../depth/report.js';
import { readText } from '../input/read-text.js';
import { printNote } from '../output/print.js';
import type { Prepared } from '../threads/tasks.js';
import { formatPartFile, hashOf, parsePartFile, type PartFile } from './part-file.js';

/** With this many pieces in each shard, the differences between queries even out. */
const PIECES_IN_A_SHARD = 256;

export interface ShardJob {
  readonly prepared: Prepared;
  readonly queries: readonly Query[];
  readonly subject: Subject;
  readonly shard: Share;
  readonly output?: string;
}

/** The text of the shard's part, or undefined if `output` holds that part already. */
export async function runShard(
  { prepared, queries, subject, shard, output }: ShardJob,
  options: ComputeOptions & ReportOptions,
): Promise<string | undefined> {
  const { allSizes, leaveOneOut, halfspace, sort } = options;
  const report = { halfspace, sort };
  const settings = { allSizes, leaveOneOut, report, release: manifest.version };
  const job = hashOf([prepared.points, queries, subject, settings]);
  const identity = { job, shard: shard.index + 1, shards: shard.count };
  if (output !== undefined && (await isFinished(output, identity))) {
    printNote(`${output} already holds shard ${identity.shard}/${identity.shards}.`);
    return undefined;
  }
  const data = prepared.depthData();
  const { distinct, places } = distinctQueries(data, queries);
  const pieces = piecesOf(shard, distinct, data.rank >= 3);
  const computed = await computeParts(prepared, pieces, options);
  const parts = computed.map((part, at) => ({ place: pieces[at].place, ...part }));
  return formatPartFile({ ...identity, subject, report, places, parts });
}

/** Cuts each query into as few pieces as balance needs, and deals them out in turn. */
function piecesOf(
  { index, count: shards }: Share,
  queries: readonly Query[],
  divisible: boolean,
): { place: number; query: Query; share: Share }[] {
  const needed = Math.ceil((PIECES_IN_A_SHARD * shards) / queries.length);
  const count = divisible ? Math.min(needed, shards) : 1;
  // A query's first piece is its largest, so it goes to a new shard each time.
  const step = count === shards ? 1 : count;
  return queries.flatMap((query, place) => {
    const piece = (index + shards - ((place * step) % shards)) % shards;
    return piece < count ? [{ place, query, share: { index: piece, count } }] : [];
  });
}

async function isFinished(
  path: string,
  wanted: Pick<PartFile, 'job' | 'shard' | 'shards'>,
): Promise<boolean> {
  const found = await partAt(path);
  if (!found) return false;
  if (found.job === wanted.job && found.shard === wanted.shard && found.shards === wanted.shards) {
    return true;
  }
  throw new ConowheelError(
    'invalid-part',
    `${path} holds a finished part of another job or shard. Remove it, or give -o another name.`,
  );
}

async function partAt(path: string): Promise<PartFile | undefined> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  try {
    return parsePartFile(await readText(path), path);
  } catch (error) {
    if (isConowheelError(error)) return undefined;
    throw error;
  }
}
