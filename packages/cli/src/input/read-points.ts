import { ConowheelError } from '@conowheel/geometry-kernel';
import { printNote } from '../output/print.js';
import { toTable } from './columns/to-table.js';
import type { Expectation } from './expectation.js';
import type { InputOptions } from './options.js';
import { openDatabase, type Database } from './order-type-database.js';
import { parseGrid } from './parse-grid.js';
import type { PointTable } from './point-table.js';
import { namingSource, readBytes, sourceName } from './read-bytes.js';

/** An ordinary file holds one set. A file of the order type database holds many. */
export type PointSets =
  { readonly kind: 'one'; readonly table: PointTable } | ({ readonly kind: 'many' } & Database);

/** The points of a file, or of standard input for `-`. */
export async function readPoints(
  path: string,
  options: InputOptions,
  expectation: Expectation = {},
): Promise<PointTable> {
  const found = await readPointSets(path, options, expectation);
  if (found.kind === 'one') return found.table;
  if (found.sets === 1) return [...found.tables][0];
  throw new ConowheelError(
    'invalid-format',
    `${sourceName(path)} holds ${found.sets} point sets, and this command takes one.`,
  );
}

/** Like `readPoints`, for a command that gives a result for each set of a file. */
export function readPointSets(
  path: string,
  options: InputOptions,
  expectation: Expectation = {},
): Promise<PointSets> {
  return namingSource(path, async () => {
    const database = await openDatabase(path, options, expectation);
    if (database) return { kind: 'many', ...database };
    const grid = await parseGrid(await readBytes(path), path, options);
    const { table, note } = toTable(grid, options, expectation);
    if (note) printNote(`${sourceName(path)}: ${note}`);
    return { kind: 'one', table };
  });
}
