/** One row of a file as text, before any cell is taken for a number. */
export interface TextRecord {
  /** Where it starts in the file, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** What every format is parsed into: the data rows, and the column names if there are any. */
export interface Grid {
  readonly headings?: readonly string[];
  readonly records: readonly TextRecord[];
}
