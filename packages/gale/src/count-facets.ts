import { countMinimalEmbracing } from '@conowheel/depth-nd';
import type { Point } from '@conowheel/geometry-kernel';
import { minimalEmbracingSets, searchSeconds } from './circuits.js';
import { embracingSets, prepareDiagram, type Diagram } from './diagram.js';
import { visitFacets } from './face-lattice.js';
import { keepVertices } from './vertices.js';
import { describeDual, requireTime, workLimit, type WorkOptions } from './work.js';

/** The number of facets of the points' hull: that of the minimal embracing sets of their dual. */
export function countFacets(points: readonly Point[], options: WorkOptions = {}): bigint {
  const limit = workLimit(options);
  return facetsOfDiagram(prepareDiagram(points, limit), limit);
}

function facetsOfDiagram(diagram: Diagram, limit: number): bigint {
  const { apexes, rank } = diagram;
  if (rank === 0 || rank === 2) return countMinimalSets(diagram, limit);
  const visited = visitFacets(diagram, limit);
  if (visited) return BigInt(apexes.length + visited.length);
  const embracing = embracingSets(diagram, limit);
  // With no smaller embracing set, those of rank + 1 vectors are the minimal ones.
  if (embracing[rank] === 0n) return BigInt(apexes.length) + embracing[rank + 1];
  const reduced = keepVertices(diagram);
  return reduced === diagram ? countMinimalSets(diagram, limit) : facetsOfDiagram(reduced, limit);
}

/** In any position: by the formula of the paper's appendix in the plane, and otherwise one by one. */
export function countMinimalSets({ apexes, vectors, rank }: Diagram, limit: number): bigint {
  if (rank === 2) return BigInt(apexes.length) + countMinimalEmbracing(vectors);
  if (rank === 0) return BigInt(apexes.length);
  const task = `The polytope is not simplicial, and searching ${describeDual(vectors.length, rank)}`;
  requireTime(task, searchSeconds(vectors, rank + 1), limit);
  let count = apexes.length;
  for (const sets = minimalEmbracingSets(vectors, rank + 1); !sets.next().done;) count++;
  return BigInt(count);
}
