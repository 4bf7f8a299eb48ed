export type Vector = readonly bigint[];
export type Matrix = readonly Vector[];

export function multiply(left: Matrix, right: Matrix): Matrix {
  return left.map((row) => combineRows(row, right));
}

/** The row vector `factors` times the matrix. */
export function combineRows(factors: Vector, rows: Matrix): Vector {
  return rows[0].map((first, column) => {
    let sum = factors[0] * first;
    for (let row = 1; row < rows.length; row++) sum += factors[row] * rows[row][column];
    return sum;
  });
}

export function transpose(matrix: Matrix): Matrix {
  return matrix[0].map((_, column) => matrix.map((row) => row[column]));
}
