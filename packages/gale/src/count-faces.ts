import type { Point } from '@conowheel/geometry-kernel';
import { countCofaces } from './cofaces.js';
import { countMinimalSets } from './count-facets.js';
import { embracingSets, prepareDiagram, type Diagram } from './diagram.js';
import { bitCount } from './double-description.js';
import { isWorthVisiting, visitFaces, visitFacets } from './face-lattice.js';
import { hTransform } from './h-transform.js';
import { keepVertices } from './vertices.js';
import { countingSeconds, workLimit, type WorkOptions } from './work.js';

export interface FaceCounts {
  /** The number of points given. */
  readonly n: number;
  /** The dimension d of their hull, which may be less than their number of coordinates. */
  readonly dimension: number;
  /** How many distinct points are vertices. */
  readonly vertices: number;
  /** Whether every facet is a simplex. */
  readonly simplicial: boolean;
  readonly facets: bigint;
  /** f_0 to f_(d−1). Absent if only the facets can be counted within the work limit. */
  readonly fVector?: bigint[];
  /** Why there is no f-vector. */
  readonly fVectorOmitted?: string;
  /** h_0 to h_d, of a simplicial polytope. */
  readonly hVector?: bigint[];
  /** g_0 to g_⌊d/2⌋, of a simplicial polytope. */
  readonly gVector?: bigint[];
}

type HullCounts = Omit<FaceCounts, 'n'>;

/** Counts the faces of the hull of n = d + k points in any position, without listing them. */
export function countFaces(points: readonly Point[], options: WorkOptions = {}): FaceCounts {
  const limit = workLimit(options);
  const counts = facesOfDiagram(prepareDiagram(points, limit), limit);
  return { n: points.length, ...counts };
}

function facesOfDiagram(diagram: Diagram, limit: number): HullCounts {
  const visited = isWorthVisiting(diagram) && facesByVisiting(diagram, limit);
  if (visited) return visited;
  const { rank, vectors } = diagram;
  const embracing = embracingSets(diagram, limit);
  // If no `rank` vectors embrace, each embracing set is what one simplex on the boundary misses.
  if (embracing[rank] === 0n) return describe(diagram, [1n, ...embracing.slice(rank + 1)]);
  const reduced = keepVertices(diagram);
  if (reduced !== diagram) return facesOfDiagram(reduced, limit);
  const faces = countCofaces(vectors, embracing, limit);
  return faces ? describe(diagram, faces) : facetsOnly(diagram, countMinimalSets(diagram, limit));
}

/** Undefined where the faces are too many to visit, and counting them is the better hope. */
function facesByVisiting(diagram: Diagram, limit: number): HullCounts | undefined {
  const reduced = keepVertices(diagram);
  if (reduced !== diagram) return facesOfDiagram(reduced, limit);
  const facets = visitFacets(diagram, limit);
  if (!facets) return undefined;
  const faces = visitFaces(diagram, facets, limit);
  if (faces) return describe(diagram, faces);
  const { apexes, base, rank } = diagram;
  if (countingSeconds(base.length, rank) <= limit) return undefined;
  const simplicial = apexes.length === 0 && facets.every((facet) => bitCount(facet) === rank + 1);
  return { ...facetsOnly(diagram, BigInt(apexes.length + facets.length)), simplicial };
}

/** @param facesOfBase By codimension, from the base itself to the empty face. */
function describe({ dimension, apexes }: Diagram, facesOfBase: readonly bigint[]): HullCounts {
  // A face of a pyramid is a face of its base, with or without the apex.
  const faces = apexes.reduce(
    (base) => [...base, 0n].map((count, i) => count + (base[i - 1] ?? 0n)),
    facesOfBase,
  );
  const [, facets, ridges = 0n] = faces;
  const fVector = faces.slice(1, -1).reverse();
  // A facet has at least d ridges, and just d only if it is a simplex. A ridge is in two facets.
  const simplicial = 2n * ridges === BigInt(dimension) * facets;
  const counts = { dimension, vertices: Number(faces[dimension]), simplicial, facets, fVector };
  if (!simplicial) return counts;
  const hVector = hTransform([1n, ...fVector]);
  const gVector = hVector.slice(0, (dimension >> 1) + 1).map((h, i) => h - (hVector[i - 1] ?? 0n));
  return { ...counts, hVector, gVector };
}

/** @param diagram Of vertices only. */
function facetsOnly(diagram: Diagram, facets: bigint): HullCounts {
  return {
    dimension: diagram.dimension,
    vertices: diagram.apexes.length + diagram.base.length,
    simplicial: false,
    facets,
    fVectorOmitted: 'Counting the faces of every dimension is past the work limit.',
  };
}
