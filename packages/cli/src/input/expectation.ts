import type { PointTable } from './point-table.js';

/** What a command needs of a file. */
export interface Expectation {
  /** The number of coordinates. */
  readonly dimension?: number;
  /** The data whose columns a file of queries must have: by name, or by position without one. */
  readonly columnsOf?: PointTable;
}
