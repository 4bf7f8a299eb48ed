import type { Point } from '@conowheel/geometry-kernel';
import { minimalEmbracingSets } from './circuits.js';
import { indicesOf, prepareDiagram, type Diagram } from './diagram.js';
import { visitFacets } from './face-lattice.js';
import { keepVertices } from './vertices.js';
import { requireFewVertices, workLimit, type WorkOptions } from './work.js';

/**
 * Each facet of the points' hull once, as the ascending indices of its vertices. Unless they are few,
 * facets are found as they are read, so memory does not grow with their number.
 */
export function listFacets(
  points: readonly Point[],
  options: WorkOptions = {},
): Generator<number[]> {
  const limit = workLimit(options);
  const diagram = keepVertices(prepareDiagram(points, limit));
  return facetsOf(diagram, missedByFacets(diagram, limit));
}

/** For each facet of the base, the places in `base` of the points that are not on it. */
function missedByFacets(diagram: Diagram, limit: number): Iterable<number[]> {
  const { vectors, rank } = diagram;
  if (rank === 0) return [];
  const visited = visitFacets(diagram, limit);
  if (visited) return visited.map((bits) => [...vectors.keys()].filter((i) => bits & (1 << i)));
  requireFewVertices(vectors.length, rank, limit);
  return minimalEmbracingSets(vectors, rank + 1);
}

function* facetsOf({ apexes, base }: Diagram, cofaces: Iterable<number[]>): Generator<number[]> {
  const vertices = indicesOf([...apexes, ...base]);
  for (const apex of apexes) yield vertices.filter((index) => index !== apex.index);
  for (const coface of cofaces) {
    const missed = coface.map((i) => base[i].index);
    yield vertices.filter((index) => !missed.includes(index));
  }
}
