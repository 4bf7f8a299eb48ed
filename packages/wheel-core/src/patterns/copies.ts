import type { SmallPointSet } from '../definition.js';
import { cross, hyperedge, maskOf, type Hyperedge } from '../small-sets/hyperedge.js';
import { smallPointSet } from '../small-sets/small-point-set.js';
import type { Pattern } from './pattern.js';
import { countSymmetries, placementsOf, type EdgeTest } from './placements.js';

/**
 * The numbers of crossing-free copies of a pattern with m ≥ 3 vertices, none isolated, on a chain
 * of conowheel sets of m points. Set 0 is in convex position, and from set p to set p + 1, w crosses
 * a chord from the side with p points to the side with m − 3 − p, for as long as that is more.
 */
export function copiesAlongChain(pattern: Pattern): bigint[] {
  const m = pattern.vertexCount;
  const placements = placementsOf(pattern);
  const labelled = placements(Math.floor(m / 2), (crossingTests[m] ??= crossingTest(m)));
  if (labelled.every((count) => count === 0)) return labelled.map(BigInt);
  const symmetries = countSymmetries(placements, pattern.edges.map(maskOf));
  return labelled.map((count) => BigInt(count / symmetries));
}

/** By number of points: all the patterns of a file share one table of crossings. */
const crossingTests: EdgeTest[] = [];

/** Marks an entry of that table as filled. It lies above the bits of all sets. */
const KNOWN = 0x80;

function crossingTest(m: number): EdgeTest {
  const sets = Array.from({ length: Math.floor(m / 2) }, (_, p) => chainSet(m, p));
  const edges: Hyperedge[][] = [];
  const edgeInEachSet = (mask: number): Hyperedge[] => {
    const points = sets[0].all.filter((point) => mask & (1 << point));
    return (edges[mask] ??= sets.map((set) => hyperedge(set, points)));
  };
  const setsWithoutCrossing = (a: number, b: number): number => {
    const [first, second] = [edgeInEachSet(a), edgeInEachSet(b)];
    return first.reduce(
      (mask, edge, p) => (cross(edge, second[p]) ? mask : mask | (1 << p)),
      KNOWN,
    );
  };
  const table = new Uint8Array(1 << (2 * m));
  return (images, edge) => {
    const image = images[edge];
    let fitting = -1;
    for (let earlier = 0; earlier < edge; earlier++) {
      const other = images[earlier];
      fitting &= table[(image << m) | other] ||= setsWithoutCrossing(image, other);
    }
    return fitting;
  };
}

/**
 * H lies on a parabola, so that the chord from h₀ to h_k has slope k. w is close to h₀ at slope
 * p + ½: it has crossed the first p of those chords, and no other.
 */
function chainSet(m: number, p: number): SmallPointSet {
  const scale = 8 * m;
  const parabola = Array.from({ length: m - 1 }, (_, k) => [scale * k, scale * k * k]);
  return smallPointSet([...parabola, [2, 2 * p + 1]]);
}
