import { stringify } from 'csv-stringify/sync';
import { inertInSpreadsheet, inertInTerminal } from './inert-text.js';
import { printLines } from './print.js';

export type Cell = string | number | bigint;
export type Row = readonly Cell[];

/** A table takes its widths from this many rows, so that an endless one can start. */
const MEASURED_ROWS = 1000;
/** A wider cell overflows its column rather than push all the others aside. */
const MAX_COLUMN_WIDTH = 48;
const NUMERIC = /^[-+]?\d[\d.e+\-/]*$/;

/** Prints rows as CSV under `--csv`, and otherwise as a table for people. */
export function printRows(
  format: { readonly csv?: boolean },
  headings: readonly string[],
  rows: Iterable<Row>,
): Promise<void> {
  return printLines(format.csv ? csvLines(headings, rows) : tableLines(headings, rows));
}

export function csvLine(row: Row): string {
  return stringify([row.map((cell) => inertInSpreadsheet(String(cell)))], { eof: false });
}

function* csvLines(headings: readonly string[], rows: Iterable<Row>): Generator<string> {
  yield csvLine(headings);
  for (const row of rows) yield csvLine(row);
}

function* tableLines(headings: readonly string[], rows: Iterable<Row>): Generator<string> {
  const toText = (row: Row): string[] => row.map((cell) => inertInTerminal(String(cell)));
  const iterator = rows[Symbol.iterator]();
  const measured: string[][] = [];
  let next = iterator.next();
  for (; !next.done && measured.length < MEASURED_ROWS; next = iterator.next()) {
    measured.push(toText(next.value));
  }
  const layOut = layoutFor(toText(headings), measured);
  yield layOut(toText(headings));
  yield* measured.map(layOut);
  for (; !next.done; next = iterator.next()) yield layOut(toText(next.value));
}

/** Aligns numbers to the right and text to the left. */
function layoutFor(headings: string[], sample: string[][]): (cells: string[]) => string {
  const pads = headings.map((heading, column) => {
    const cells = sample.map((row) => row[column]);
    const width = Math.max(heading.length, ...cells.map((cell) => cell.length));
    const padded = Math.min(width, MAX_COLUMN_WIDTH);
    return padded === width && cells.every((cell) => cell === '' || NUMERIC.test(cell))
      ? (cell: string): string => cell.padStart(padded)
      : (cell: string): string => cell.padEnd(padded);
  });
  return (cells) =>
    cells
      .map((cell, column) => pads[column](cell))
      .join('  ')
      .trimEnd();
}
