import type { IntegerPoint } from '@conowheel/geometry-kernel';

/**
 * Whether the closed convex hull of integer vectors holds the origin. It looks for weights x ≥ 0 that
 * add up to 1 and cancel the vectors, by the dual simplex method with Bland's rule, without fractions.
 */
export function holdsOrigin(vectors: readonly IntegerPoint[]): boolean {
  const last = vectors.length;
  let equations = [
    ...vectors[0].map((_, axis) => [...vectors.map((vector) => vector[axis]), 0n]),
    new Array<bigint>(last + 1).fill(1n),
  ];
  let divisor = 1n;
  /** For each variable, the equation that is solved for it. */
  const solvedBy = new Array<number | undefined>(last).fill(undefined);

  const solve = (row: number, variable: number): void => {
    const chosen = equations[row][variable] < 0n ? equations[row].map((x) => -x) : equations[row];
    const pivot = chosen[variable];
    equations = equations.map((equation, other) =>
      other === row
        ? chosen
        : equation.map((x, column) => (x * pivot - chosen[column] * equation[variable]) / divisor),
    );
    divisor = pivot;
    solvedBy[variable] = row;
  };

  for (const row of equations.keys()) {
    const variable = equations[row].findIndex((x) => x !== 0n);
    if (variable === last) return false;
    if (variable >= 0) solve(row, variable);
  }
  for (;;) {
    const row = solvedBy.find((each) => each !== undefined && equations[each][last] < 0n);
    if (row === undefined) return true;
    const entering = equations[row].findIndex((x) => x < 0n);
    if (entering === last) return false;
    solvedBy[solvedBy.indexOf(row)] = undefined;
    solve(row, entering);
  }
}
