import type { Definition, PlaneHypergraph } from '../definition.js';
import { maskOf } from '../small-sets/hyperedge.js';
import type { Pattern } from './pattern.js';
import { mapsOnto, placementsOf } from './placements.js';

/** The hypergraphs that are `core` plus isolated points, with `vertexCount` points or more. */
export function patternDefinition(core: Pattern, vertexCount: number): Definition {
  const ends = core.edges.flat();
  const degrees = [...new Set(ends)].map((vertex) => ends.filter((end) => end === vertex).length);
  const placements = placementsOf(core);
  const maxDegree = Math.max(0, ...degrees);
  const usedPoints = ({ points, degree }: PlaneHypergraph): number[] => points.all.filter(degree);

  const isCopy = (drawn: PlaneHypergraph): boolean => {
    const used = usedPoints(drawn);
    if (String(used.map(drawn.degree).sort()) !== String(degrees.toSorted())) return false;
    const masks = drawn.edges.map((edge) => maskOf(edge.map((point) => used.indexOf(point))));
    return used.length === 0 || mapsOnto(placements, masks);
  };
  return {
    edgeSizes: core.edges.map((edge) => edge.length),
    hypergraph: (drawn) => drawn.edges.length === core.edges.length && isCopy(drawn),
    prune: (drawn) =>
      drawn.points.all.length < vertexCount ||
      drawn.edges.length > core.edges.length ||
      usedPoints(drawn).length > core.vertexCount ||
      drawn.points.all.some((point) => drawn.degree(point) > maxDegree),
  };
}
