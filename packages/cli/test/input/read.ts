import { isConowheelError } from '@conowheel/geometry-kernel';
import { expect } from 'vitest';
import { toTable } from '../../src/input/columns/to-table.js';
import { parseGrid } from '../../src/input/parse-grid.js';

/** The table and the note for a file with this content. */
export async function read(content, options = {}, expectation = {}) {
  const grid = await parseGrid(Buffer.from(content), 'points', options);
  const { table, note } = toTable(grid, options, expectation);
  return { ...table, note };
}

/** The points of a file as doubles, for values that doubles hold. */
export async function numbers(content, options = {}, expectation = {}) {
  const { points } = await read(content, options, expectation);
  return points.map((point) => point.map(Number));
}

/** "code: message" for a file that must be refused. */
export async function fault(content, options = {}, expectation = {}) {
  const outcome = await read(content, options, expectation).catch((error) => error);
  expect(outcome).toSatisfy(isConowheelError);
  return `${outcome.code}: ${outcome.message}`;
}
