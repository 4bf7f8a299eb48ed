import type { IntegerPoint } from './integer-points.js';

/** A basis of a matrix's row space, in echelon form up to the order of the columns. */
export interface Echelon {
  readonly rank: number;
  /** The indices of the first rows that are independent. */
  readonly pivotRows: readonly number[];
  /** The leading column of each reduced row. As a set, the first columns that are independent. */
  readonly pivotColumns: readonly number[];
  /** Each is zero in the pivot columns before its own; every entry is a minor of the matrix. */
  readonly reducedRows: readonly IntegerPoint[];
}

/** Bareiss's fraction-free elimination, a row at a time, so that it can stop at `maxRank`. */
export function eliminate(rows: Iterable<IntegerPoint>, maxRank = Infinity): Echelon {
  const pivotRows: number[] = [];
  const pivotColumns: number[] = [];
  const reducedRows: IntegerPoint[] = [];
  let index = 0;
  for (let row of rows) {
    let divisor = 1n;
    for (const [step, reduced] of reducedRows.entries()) {
      const [pivot, factor] = [reduced[pivotColumns[step]], row[pivotColumns[step]]];
      row = row.map((value, column) => (value * pivot - reduced[column] * factor) / divisor);
      divisor = pivot;
    }
    const column = row.findIndex((value) => value !== 0n);
    if (column >= 0) {
      pivotRows.push(index);
      pivotColumns.push(column);
      if (reducedRows.push(row) >= Math.min(maxRank, row.length)) break;
    }
    index++;
  }
  return { rank: reducedRows.length, pivotRows, pivotColumns, reducedRows };
}

/**
 * The determinant of a square matrix. Of a wider one, the first maximal minor that is not zero, with
 * sets of columns in lexicographic order; so it is zero exactly when the rows are dependent.
 */
export function determinant(rows: readonly IntegerPoint[]): bigint {
  const echelon = eliminate(rows);
  if (echelon.rank < rows.length) return 0n;
  const inversions = echelon.pivotColumns.flatMap((column, at, columns) =>
    columns.slice(at).filter((later) => later < column),
  );
  return inversions.length % 2 === 0 ? lastPivot(echelon) : -lastPivot(echelon);
}

/** A basis of the vectors of `width` coordinates that are orthogonal to every row. */
export function nullSpace(rows: readonly IntegerPoint[], width: number): bigint[][] {
  const echelon = eliminate(rows);
  const { rank, pivotColumns, reducedRows } = echelon;
  const freeColumns = [...Array(width).keys()].filter((column) => !pivotColumns.includes(column));
  return freeColumns.map((free) => {
    const solution = new Array<bigint>(width).fill(0n);
    // By Cramer's rule, this value makes every division below exact.
    solution[free] = lastPivot(echelon);
    for (let step = rank - 1; step >= 0; step--) {
      const [row, column] = [reducedRows[step], pivotColumns[step]];
      solution[column] = -dot(row, solution) / row[column];
    }
    return solution;
  });
}

export function dot(a: IntegerPoint, b: IntegerPoint): bigint {
  return a.reduce((sum, value, index) => sum + value * b[index], 0n);
}

function lastPivot({ rank, pivotColumns, reducedRows }: Echelon): bigint {
  return rank === 0 ? 1n : reducedRows[rank - 1][pivotColumns[rank - 1]];
}
