import { addParts, finishDepth, type Depth, type DepthPart } from '@conowheel/depth-nd';
import { ConowheelError } from '@conowheel/geometry-kernel';
import { readText } from '../input/read-text.js';
import { parsePartFile, type PartFile } from './part-file.js';

const MISSING_NAMED = 20;

/** Joins the parts of a job, each of which must be given exactly once. */
export async function mergeParts(
  paths: readonly string[],
): Promise<Pick<PartFile, 'subject' | 'report'> & { depths: Depth[] }> {
  const read = async (path: string): Promise<PartFile> => parsePartFile(await readText(path), path);
  const first = await read(paths[0]);
  const pathOfShard = new Map<number, string>();
  const sums: DepthPart[] = [];
  for (const [at, path] of paths.entries()) {
    const { job, shard, shards, parts } = at === 0 ? first : await read(path);
    if (job !== first.job) {
      throw refusal(`${path} and ${paths[0]} are of different data, options or releases`);
    }
    if (shards !== first.shards) {
      throw refusal(
        `${path} is one of ${shards} shards, but ${paths[0]} is one of ${first.shards}`,
      );
    }
    if (pathOfShard.has(shard)) {
      throw refusal(`${pathOfShard.get(shard)} and ${path} are both shard ${shard}/${shards}`);
    }
    pathOfShard.set(shard, path);
    for (const { place, ...part } of parts)
      sums[place] = sums[place] ? addParts(sums[place], part) : part;
  }
  requireAll(pathOfShard, first.shards);
  const depths = sums.map(finishDepth);
  return { ...first, depths: first.places.map((place) => depths[place]) };
}

function requireAll(found: ReadonlyMap<number, string>, shards: number): void {
  const missing = Array.from({ length: shards }, (_, at) => at + 1).filter(
    (shard) => !found.has(shard),
  );
  if (missing.length === 0) return;
  const names = missing.slice(0, MISSING_NAMED).map((shard) => `${shard}/${shards}`);
  const more = missing.length > MISSING_NAMED ? ` and ${missing.length - MISSING_NAMED} more` : '';
  throw refusal(`Missing shard${missing.length > 1 ? 's' : ''}: ${names.join(', ')}${more}`);
}

function refusal(fault: string): ConowheelError {
  return new ConowheelError('invalid-part', `${fault}.`);
}
