import { ConowheelError } from '@conowheel/geometry-kernel';
import type { Expectation } from './expectation.js';
import type { InputOptions } from './options.js';
import type { PointTable } from './point-table.js';
import { readText } from './read-text.js';
import { TEXT_FORMATS } from './text-formats.js';

/** An ordinary file holds one set. A file of the order type database holds many, read on demand. */
export type PointSets =
  | { readonly kind: 'one'; readonly table: PointTable }
  | { readonly kind: 'many'; readonly setSize: number; readonly tables: Iterable<PointTable> };

/** The points of a file, or of standard input for `-`. */
export async function readPoints(
  path: string,
  options: InputOptions,
  expectation: Expectation = {},
): Promise<PointTable> {
  const text = await readText(path);
  const format = TEXT_FORMATS.find(({ recognise }) => recognise(text, path));
  const { headings, records = [] } = format?.parse(text, options) ?? {};
  if (records.length === 0) throw new ConowheelError('empty-input', `${path} has no points.`);
  const names = headings ?? records[0].cells.map((_, column) => String(column + 1));
  const wanted = options.columns?.toLowerCase().split(',');
  const used = [...names.keys()].filter((column) =>
    wanted
      ? wanted.includes(names[column].toLowerCase()) || wanted.includes(String(column + 1))
      : names[column] !== '' && records.some(({ cells }) => /^[-+.\d]/.test(cells[column])),
  );
  const dimension = expectation.dimension ?? expectation.columnsOf?.columns.length ?? used.length;
  if (used.length !== dimension) {
    const message = `${path} has ${used.length} columns of numbers; choose ${dimension} with --columns.`;
    throw new ConowheelError('dimension-mismatch', message);
  }
  return {
    points: records.map(({ cells }) => used.map((column) => cells[column])),
    columns: used.map((column) => names[column]),
    rows: records.map((_, index) => index + 1),
  };
}

export async function readPointSets(
  path: string,
  options: InputOptions,
  expectation: Expectation = {},
): Promise<PointSets> {
  return { kind: 'one', table: await readPoints(path, options, expectation) };
}
