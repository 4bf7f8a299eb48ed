import { sum } from 'd3-array';
import { between, cornersOf, type Box, type Spot } from '../svg/shapes.js';
import { sideOf, type Chord, type ChordSum } from './chords.js';

export interface Cell {
  readonly corners: readonly Spot[];
  readonly count: bigint;
}

/** In square pixels. Rounding a regular polygon leaves such slivers where three chords met. */
const MIN_AREA = 0.02;

/** The cells into which the diagonals cut the polygon. */
export function innerCells(rim: readonly Spot[], { chords, unshaded }: ChordSum): Cell[] {
  let cells: Cell[] = [{ corners: rim, count: unshaded }];
  for (const chord of chords.slice(rim.length)) {
    cells = cells.flatMap(({ corners, count }) =>
      [
        { corners: clip(corners, chord, -1), count },
        { corners: clip(corners, chord, 1), count: count - chord.loss },
      ].filter(isVisible),
    );
  }
  return cells;
}

/** Beyond each edge, the part of the box where w and the polygon are in convex position. */
export function outerCells(n: number, { chords, outside }: ChordSum, box: Box): Cell[] {
  const edges = chords.slice(0, n);
  return edges
    .map((edge, k) => {
      const beyond = clip(cornersOf(box), edge, 1);
      const corners = clip(clip(beyond, edges[(k + 1) % n], -1), edges[(k + n - 1) % n], -1);
      return { corners, count: outside };
    })
    .filter(isVisible);
}

/** The part of a ring in front of all the edges. */
export function clipToPolygon(ring: readonly Spot[], edges: readonly Chord[]): readonly Spot[] {
  return edges.reduce((kept, edge) => clip(kept, edge, -1), ring);
}

/** The part of a polygon on one side of a chord's line (Sutherland and Hodgman). */
function clip(corners: readonly Spot[], chord: Chord, side: 1 | -1): Spot[] {
  const kept: Spot[] = [];
  corners.forEach((corner, k) => {
    const next = corners[(k + 1) % corners.length];
    const [here, there] = [side * sideOf(chord, corner), side * sideOf(chord, next)];
    if (here >= 0) kept.push(corner);
    if (here * there < 0) kept.push(between(corner, next, here / (here - there)));
  });
  return kept;
}

function isVisible({ corners }: Cell): boolean {
  const twiceArea = sum(corners, ([x, y], k) => {
    const [nextX, nextY] = corners[(k + 1) % corners.length];
    return x * nextY - y * nextX;
  });
  return Math.abs(twiceArea) / 2 >= MIN_AREA;
}
