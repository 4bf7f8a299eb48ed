import { barelyInWheel, count, type Family } from '@conowheel/wheel-core';
import { groups, range } from 'd3-array';
import { PAPER, shade } from '../svg/colours.js';
import type { Legend } from '../svg/legend.js';
import { levelSet } from '../svg/level-sets.js';
import type { Content } from '../svg/markup.js';
import { inset, lines, polygons, type Box, type Spot } from '../svg/shapes.js';
import type { Placement } from '../wheel/placed-wheel.js';
import { fitViewport, type Viewport } from '../wheel/viewport.js';
import { clipToPolygon, innerCells, outerCells, type Cell } from './arrangement.js';
import { chordSum, type ChordSum } from './chords.js';
import { countScale, type CountScale } from './count-scale.js';
import { sampleCounts } from './sampled-counts.js';

/** Every place for w, coloured by the count there. */
export interface CellMap {
  readonly drawing: Content;
  readonly legend: Legend;
  /** Sentences on how to read the colours. */
  readonly caption: string;
}

/** Past this n most cells are smaller than a pixel. */
const MAX_N_FOR_CELLS = 20;
const GRID_SIZE = 160;
const MAX_BANDS = 32;

/** Leaves room about the polygon for the cells outside it, which grow as n falls. */
export function fitCells({ rim, w }: Placement, box: Box): Viewport {
  const n = rim.length;
  const reach = n < 7 ? 1.7 : Math.max(1.12, Math.cos(Math.PI / n) / Math.cos((2 * Math.PI) / n));
  return fitViewport([...rim, w], inset(box, 4 + (box.width / 2) * (1 - 1 / reach)));
}

export function cellMap(viewport: Viewport, n: number, family: Family, box: Box): CellMap {
  const rim = viewport.spots.slice(0, n);
  const sum = chordSum(viewport, n, family);
  const outer = outerCells(n, sum, box);
  if (n > MAX_N_FOR_CELLS) return sampledMap(rim, sum, outer, count(barelyInWheel(n), family), box);
  const cells = [...outer, ...innerCells(rim, sum)];
  const scale = countScale(cells.map((cell) => cell.count));
  return {
    drawing: [paint(cells, scale), diagonals(rim)],
    legend: scale.legend,
    caption: scale.legend.complete ? '' : 'Colours go by rank among the counts.',
  };
}

/** @param atEdge The count just inside an edge, which carries the bands on to the outline. */
function sampledMap(
  rim: readonly Spot[],
  sum: ChordSum,
  outer: readonly Cell[],
  atEdge: bigint,
  box: Box,
): CellMap {
  const counts = sampleCounts(rim.length, sum, box, GRID_SIZE).map((found) => found ?? atEdge);
  const scale = countScale([sum.outside, ...counts]);
  const samples = { box, size: GRID_SIZE, values: counts.map(scale.rankOf) };
  const ranksInBand = Math.ceil(scale.size / MAX_BANDS);
  const bands = range(0, scale.size, ranksInBand).map((first) => {
    const rings = first === 0 ? [rim] : levelSet(samples, first - 0.5);
    const middle = (first + Math.min(scale.size, first + ranksInBand) - 1) / 2;
    return polygons(
      rings.map((ring) => clipToPolygon(ring, sum.chords.slice(0, rim.length))),
      {
        fill: shade(scale.fractionOf(middle)),
      },
    );
  });
  return {
    drawing: [paint(outer, scale), bands],
    legend: scale.legend,
    caption:
      `The cells are too small to draw: the bands follow the counts on a grid of ${GRID_SIZE} × ` +
      `${GRID_SIZE} places, coloured by rank.`,
  };
}

/** One element for each colour. Its outline closes the seams that smoothing leaves. */
function paint(cells: readonly Cell[], scale: CountScale): Content {
  return groups(cells, (cell) => shade(scale.fractionOf(scale.rankOf(cell.count)))).map(
    ([fill, alike]) =>
      polygons(
        alike.map(({ corners }) => corners),
        { fill, stroke: fill, 'stroke-width': 0.4 },
      ),
  );
}

function diagonals(rim: readonly Spot[]): Content {
  const chords = rim.flatMap((start, a) => rim.slice(a + 2).map((end) => [start, end]));
  const strokeWidth = Math.min(0.9, 60 / rim.length ** 2);
  return lines(chords, { stroke: PAPER, 'stroke-opacity': 0.75, 'stroke-width': strokeWidth });
}
