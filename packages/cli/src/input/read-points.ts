import { ConowheelError } from '@conowheel/geometry-kernel';
import { printNote } from '../output/print.js';
import { toTable } from './columns/to-table.js';
import { isCodePageGuessed } from './decode.js';
import type { Expectation } from './expectation.js';
import type { InputOptions } from './options.js';
import { openDatabase, type Database } from './order-type-database.js';
import { parseGrid } from './parse-grid.js';
import type { PointTable } from './point-table.js';
import { namingSource, readBytes, sourceName } from './read-bytes.js';

const CODE_PAGE_NOTE = 'Read as Windows-1252; if names look wrong, give --encoding.';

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
    const bytes = await readBytes(path);
    const grid = await parseGrid(bytes, path, options);
    const { table, note } = toTable(grid, options, expectation);
    const notes = [note, isCodePageGuessed(bytes, options.encoding) && CODE_PAGE_NOTE].filter(
      Boolean,
    );
    if (notes.length > 0) printNote(`${sourceName(path)}: ${notes.join(' ')}`);
    return { kind: 'one', table };
  });
}
