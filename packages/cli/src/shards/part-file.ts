import type { DepthPart } from '@conowheel/depth-nd';
import { ConowheelError } from '@conowheel/geometry-kernel';
import { createHash } from 'node:crypto';
import type { ReportOptions, Subject } from '../depth/report.js';
import { toJson } from '../output/json.js';

const FORMAT = 'conowheel-depth-part';
/** Every later release must go on reading every version. docs/clusters.md describes them. */
const VERSION = 1;

/** One shard's share of a depth job. */
export interface PartFile {
  /** A hash of the data, the queries, the options and the release that divided the work. */
  readonly job: string;
  /** From 1. */
  readonly shard: number;
  readonly shards: number;
  readonly subject: Subject;
  readonly report: Pick<ReportOptions, 'halfspace' | 'sort'>;
  /** For each query, its number among the distinct ones. */
  readonly places: readonly number[];
  readonly parts: readonly (DepthPart & { readonly place: number })[];
}

export function hashOf(value: unknown): string {
  return createHash('sha256').update(toJson(value)).digest('hex');
}

export function formatPartFile(content: PartFile): string {
  return `${toJson({ format: FORMAT, version: VERSION, checksum: hashOf(content), content })}\n`;
}

export function parsePartFile(text: string, path: string): PartFile {
  const refusal = (fault: string): ConowheelError =>
    new ConowheelError('invalid-part', `${path} ${fault}.`);
  const { format, version, checksum, content } = parseEnvelope(text) ?? {};
  const opening = `{"format":"${FORMAT}"`;
  if (format === undefined && opening.startsWith(text.slice(0, opening.length))) {
    throw refusal('is cut off or damaged; run its shard again');
  }
  if (format !== FORMAT) throw refusal('is not a part written by depth --shard');
  if (typeof version === 'number' && version > VERSION) {
    throw refusal(`has format version ${version}, which needs a later conowheel`);
  }
  if (version !== VERSION || !isIntact(content, checksum)) {
    throw refusal('is damaged or edited; copy it afresh, or run its shard again');
  }
  const parts = content.parts.map(({ twiceMissing, twiceMissingBySize, ...rest }) => ({
    ...rest,
    twiceMissing: BigInt(twiceMissing),
    ...(twiceMissingBySize && { twiceMissingBySize: twiceMissingBySize.map(BigInt) }),
  }));
  return { ...content, parts };
}

function parseEnvelope(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

/** Content with its checksum is as we wrote it, so its shape needs no other check. */
function isIntact(content: unknown, checksum: unknown): content is PartFile {
  try {
    return hashOf(content) === checksum;
  } catch {
    return false;
  }
}
