import type { Query } from '@conowheel/depth-nd';
import { ConowheelError, toRational, type Point } from '@conowheel/geometry-kernel';
import type { InputOptions } from '../input/options.js';
import type { PointTable } from '../input/point-table.js';
import { readPoints } from '../input/read-points.js';

export interface QueryOptions extends InputOptions {
  readonly at?: readonly string[];
  readonly queries?: string;
}

export interface Queries extends Pick<PointTable, 'rows' | 'labels'> {
  readonly queries: readonly Query[];
}

/** The points of --at or --queries, or else the data's own rows. */
export async function readQueries(data: PointTable, options: QueryOptions): Promise<Queries> {
  if (options.at) {
    const queries = options.at.map((text) => parsePoint(text, data.columns));
    return { queries, rows: queries.map((_, index) => index + 1) };
  }
  if (options.queries === undefined) {
    return { queries: [...data.points.keys()], rows: data.rows, labels: data.labels };
  }
  // The flags that describe the layout of the data's file say nothing about this one.
  const { dropMissing, decimal, encoding } = options;
  const { points, rows, labels } = await readPoints(
    options.queries,
    { dropMissing, decimal, encoding },
    { columnsOf: data },
  );
  return { queries: points, rows, labels };
}

function parsePoint(text: string, columns: readonly string[]): Point {
  const bare = text.replace(/^\s*[([](.*)[)\]]\s*$/, '$1').replaceAll('−', '-');
  const point = bare.trim().split(/\s*,\s*|\s+/);
  if (point.length !== columns.length) {
    throw new ConowheelError(
      'dimension-mismatch',
      `--at ${text} has ${point.length} coordinate${point.length === 1 ? '' : 's'}, but the ` +
        `data have ${columns.length}: ${columns.join(', ')}.`,
    );
  }
  point.forEach((coordinate) => toRational(coordinate));
  return point;
}
