import { greatest, max, tickStep, ticks } from 'd3-array';
import { MUTED } from '../svg/colours.js';
import { levelSet, type Samples } from '../svg/level-sets.js';
import type { Content } from '../svg/markup.js';
import { distance, polygons, type Spot } from '../svg/shapes.js';
import { haloText } from '../svg/text.js';

const LEVELS = 5;
const LABEL_SPACING = 30;
/** More room than this about a label gains nothing. */
const AMPLE_ROOM = 40;

export interface Contours {
  readonly bands: Content;
  readonly labels: Content;
  readonly labelSpots: readonly Spot[];
}

/** Contours at round depths, each labelled where it is farthest from the marks. */
export function depthContours(samples: Samples, marks: readonly Spot[]): Contours {
  const deepest = max(samples.values) ?? 0;
  const lowest = Number((tickStep(0, deepest, LEVELS) / 5).toPrecision(2));
  const levels = deepest > 0 ? [lowest, ...ticks(0, deepest, LEVELS).slice(1)] : [];
  const sets = levels.map((level) => levelSet(samples, level));
  const look = { fill: MUTED, 'fill-opacity': 0.055, stroke: MUTED, 'stroke-width': 0.7 };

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
  return { bands: sets.map((rings) => polygons(rings, look)), labels, labelSpots };
}
