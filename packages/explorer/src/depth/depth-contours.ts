import { greatest, max, tickStep, ticks } from 'd3-array';
import { INK, MUTED, PAPER } from '../svg/colours.js';
import { levelSet, type Samples } from '../svg/level-sets.js';
import type { Content } from '../svg/markup.js';
import { distance, lines, polygons, type Spot } from '../svg/shapes.js';
import { haloText } from '../svg/text.js';

/** More marks than this would bury a contour, so it goes over them. */
const CROWD = 600;
const LEVELS = 5;
const LABEL_SPACING = 30;
/** More room than this about a label gains nothing. */
const AMPLE_ROOM = 40;

export interface Contours {
  /** What goes under the marks, and what goes over them. */
  readonly under: Content;
  readonly over: Content;
  readonly labelSpots: readonly Spot[];
}

/** Contours at round depths, each labelled where it is farthest from the marks. */
export function depthContours(samples: Samples, marks: readonly Spot[]): Contours {
  const deepest = max(samples.values) ?? 0;
  const lowest = Number((tickStep(0, deepest, LEVELS) / 5).toPrecision(2));
  const round = deepest > 0 ? [lowest, ...ticks(0, deepest, LEVELS).slice(1)] : [];
  // Depth jumps, and the contours that one jump passes are the same line.
  const levels = round.filter((level, k) =>
    samples.values.some((depth) => depth >= level && depth < (round[k + 1] ?? Infinity)),
  );
  const sets = levels.map((level) => levelSet(samples, level));

  const labelSpots: Spot[] = [];
  const roomAt = (spot: Spot): number =>
    marks.reduce((room, mark) => Math.min(room, distance(mark, spot)), AMPLE_ROOM);
  const labels = sets.map((rings, k) => {
    // A label would hide a short ring.
    const free = rings
      .filter((ring) => ring.length > samples.size / 6)
      .flat()
      .filter((spot) => labelSpots.every((other) => distance(other, spot) > LABEL_SPACING));
    const spot = greatest(free, roomAt);
    if (!spot) return undefined;
    labelSpots.push(spot);
    return haloText(spot, String(levels[k]), {
      size: 10,
      fill: MUTED,
      anchor: 'middle',
      italic: true,
    });
  });
  const bands = sets.map((rings) => polygons(rings, { fill: MUTED, 'fill-opacity': 0.055 }));
  const isCrowded = marks.length > CROWD;
  const outlines = sets.map((rings) => [
    isCrowded && lines(rings, { stroke: PAPER, 'stroke-width': 2.4 }),
    lines(rings, { stroke: isCrowded ? INK : MUTED, 'stroke-width': 0.8 }),
  ]);
  return {
    under: [bands, !isCrowded && outlines],
    over: [isCrowded && outlines, labels],
    labelSpots,
  };
}
