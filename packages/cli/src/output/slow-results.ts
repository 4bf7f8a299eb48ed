// For results that may be seconds apart: each is printed at once, so none can wait to be measured.
import { toJson } from './json.js';
import { printLine } from './print.js';
import { csvLine } from './rows.js';

/**
 * Prints CSV under `--csv`, and otherwise a table with columns at least this wide. The headings
 * wait for the first row, so that a refusal leaves standard output empty.
 */
export async function printRowsAsTheyCome(
  format: { readonly csv?: boolean },
  headings: readonly string[],
  rows: Iterable<readonly string[]> | AsyncIterable<readonly string[]>,
  widths: readonly number[],
): Promise<void> {
  const pad = (cell: string, column: number): string =>
    cell.padEnd(Math.max(headings[column].length, widths[column] ?? 0));
  const line = (row: readonly string[]): string =>
    format.csv ? csvLine(row) : row.map(pad).join('  ').trimEnd();
  let started = false;
  for await (const row of rows) {
    if (!started) await printLine(line(headings));
    started = true;
    await printLine(line(row));
  }
  if (!started) await printLine(line(headings));
}

/** Prints `{[key]: [...items]}`, an item a line. */
export async function printJsonListAsItComes(
  key: string,
  items: AsyncIterable<object>,
): Promise<void> {
  const opening = `{${toJson(key)}:[`;
  let started = false;
  for await (const item of items) {
    await printLine((started ? ',' : opening) + toJson(item));
    started = true;
  }
  await printLine(started ? ']}' : `${opening}]}`);
}
