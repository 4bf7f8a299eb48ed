import type { Point } from '@conowheel/geometry-kernel';
import { minimalEmbracingSets } from './circuits.js';
import { indicesOf, prepareDiagram, type Diagram } from './diagram.js';
import { keepVertices } from './vertices.js';
import { workLimit, type WorkOptions } from './work.js';

/**
 * Each facet of the points' hull once, as the ascending indices of its vertices. Facets are found
 * as they are read, so memory does not grow with their number.
 */
export function listFacets(
  points: readonly Point[],
  options: WorkOptions = {},
): Generator<number[]> {
  return facetsOf(keepVertices(prepareDiagram(points, workLimit(options))));
}

function* facetsOf({ apexes, base, vectors, rank }: Diagram): Generator<number[]> {
  const vertices = indicesOf([...apexes, ...base]);
  for (const apex of apexes) yield vertices.filter((index) => index !== apex.index);
  if (rank === 0) return;
  for (const set of minimalEmbracingSets(vectors, rank + 1)) {
    const missed = set.map((i) => base[i].index);
    yield vertices.filter((index) => !missed.includes(index));
  }
}
