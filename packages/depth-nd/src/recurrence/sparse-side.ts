import type { Vectors } from '../space/vectors.js';

/**
 * A normal with few vectors on its negative side; the work is in proportion to their number. It
 * starts at the mean direction and is pulled by the vectors ever nearer to the hyperplane. The counts
 * never depend on the outcome. Shares of one count do, so this uses only correctly rounded operations.
 */
export function findSparseSide(vectors: Vectors): number[] {
  // In three dimensions a round costs a good part of a sweep, and there are few of those to save.
  const rounds = vectors.dimension === 3 ? Math.min(4 + (vectors.length >> 6), 32) : 40;
  let normal = new Array<number>(vectors.dimension).fill(0);
  let best = { normal, behind: Infinity };
  for (let round = 0; round <= rounds && best.behind > 0; round++) {
    const reach = round === 0 ? 1 : 1 / (2 + (30 * round) / rounds);
    const { pull, behind } = pullOn(normal, reach, vectors);
    if (round > 0 && behind < best.behind) best = { normal, behind };
    normal = toUnit(normal.map((entry, axis) => entry + reach * pull[axis]));
  }
  return best.normal;
}

/** The mean of the vectors, weighted by their nearness to the hyperplane, and the number behind it. */
function pullOn(
  normal: readonly number[],
  reach: number,
  { coordinates, dimension, weights }: Vectors,
): { pull: number[]; behind: number } {
  const pull = normal.map(() => 0);
  let total = 0;
  let behind = 0;
  for (let id = 0, at = 0; id < weights.length; id++, at += dimension) {
    if (weights[id] === 0) continue;
    let height = 0;
    for (let axis = 0; axis < dimension; axis++) height += normal[axis] * coordinates[at + axis];
    behind += Number(height <= 0);
    const distance = 1 + (height * height) / (reach * reach);
    const nearness = 1 / (distance * distance);
    total += nearness;
    for (let axis = 0; axis < dimension; axis++) pull[axis] += nearness * coordinates[at + axis];
  }
  return { pull: pull.map((sum) => sum / total), behind };
}

function toUnit(vector: readonly number[]): number[] {
  const length = Math.sqrt(vector.reduce((sum, entry) => sum + entry * entry, 0));
  return vector.map((entry, axis) => (length > 0 ? entry / length : 1 / (axis + 2)));
}
