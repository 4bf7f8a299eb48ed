import { withinBudget, type Spend } from './budget.js';
import type { Diagram } from './diagram.js';
import { bitCount, facetsByInsertion } from './double-description.js';
import { countingSeconds } from './work.js';

// A small polytope in few dimensions, such as a 4-cube, has few faces but a dual of high rank. There
// it is quicker to visit the faces. Each is held as the bits of the base's points that it misses.

const MAX_POINTS = 32;
const MIN_RANK = 7;
/** The share of the work limit to try for the facets. It is small, because a refusal may follow. */
const FACETS_SHARE = 0.02;
const FACES_SHARE = 0.1;
/** The faces met in a longer visit would not fit in memory. */
const MAX_SECONDS = 10;
// Seconds to meet a face from one above it, and to compare two faces.
const TO_MEET = 1e-7;
const TO_COMPARE = 1e-7;

export function isWorthVisiting({ base, rank }: Diagram): boolean {
  return base.length <= MAX_POINTS && rank >= MIN_RANK;
}

/** The facets of the base; undefined if they are too many, or not worth visiting. */
export function visitFacets(diagram: Diagram, limit: number): number[] | undefined {
  if (!isWorthVisiting(diagram)) return undefined;
  const seconds = trialSeconds(diagram, FACETS_SHARE * limit);
  return withinBudget(seconds, (spend) => facetsByInsertion(diagram.vectors, spend));
}

/** The numbers of the base's faces by codimension; undefined if there are too many. */
export function visitFaces(
  diagram: Diagram,
  facets: readonly number[],
  limit: number,
): bigint[] | undefined {
  const n = diagram.base.length;
  return withinBudget(trialSeconds(diagram, FACES_SHARE * limit), (spend) => {
    const counts = [1n];
    // Each face of one dimension, with the facets of some face just above it.
    let level = new Map(facets.map((facet) => [facet, facets]));
    for (let missedBySimplex = diagram.rank + 1; level.size > 0; missedBySimplex++) {
      counts.push(BigInt(level.size));
      const below = new Map<number, readonly number[]>();
      for (const [face, siblings] of level) {
        const isSimplex = bitCount(face) === missedBySimplex;
        const own = isSimplex ? withOneMoreBit(face, n) : largestMeets(face, siblings, spend);
        spend(own.length * TO_MEET);
        for (const facet of own) below.set(facet, own);
      }
      level = below;
    }
    return counts;
  });
}

/** Not much more than counting would take, but enough for the ties that slow counting down. */
function trialSeconds({ base, rank }: Diagram, allowed: number): number {
  return Math.min(allowed, MAX_SECONDS, 0.3 + countingSeconds(base.length, rank));
}

function withOneMoreBit(face: number, n: number): number[] {
  const facets: number[] = [];
  for (let i = 0; i < n; i++) if ((face & (1 << i)) === 0) facets.push(face | (1 << i));
  return facets;
}

/** A face's facets are its largest intersections with the other facets of a face above it. */
function largestMeets(face: number, siblings: readonly number[], spend: Spend): number[] {
  spend(siblings.length * TO_COMPARE);
  let largest: number[] = [];
  for (const sibling of siblings) {
    const meet = face | sibling;
    if (sibling === face || largest.some((other) => (other | meet) === meet)) continue;
    largest = [...largest.filter((other) => (other | meet) !== other), meet];
  }
  return largest;
}
