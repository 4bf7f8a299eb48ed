import { BLUE, INK, RULE } from '../svg/colours.js';
import type { Content } from '../svg/markup.js';
import {
  angleBetween,
  lines,
  polar,
  polygons,
  thinOut,
  type Box,
  type Spot,
} from '../svg/shapes.js';

const MAX_LINES = 48;

export function hullOutline(rim: readonly Spot[], strokeWidth = 1.2): Content {
  const corners = thinOut(rim, (spot) => spot, 1);
  return polygons([corners], { fill: 'none', stroke: INK, 'stroke-width': strokeWidth });
}

/** One line in so many is drawn. */
export function lineStride(n: number): number {
  return Math.ceil(n / MAX_LINES);
}

/** The lines through w: solid as far as their point of H, and dashed behind w to the box. */
export function linesThrough(w: Spot, rim: readonly Spot[], box: Box, reach: number): Content {
  const ends = rim.filter((_, k) => k % lineStride(rim.length) === 0);
  const width = ends.length > 20 ? 0.6 : 0.9;
  const behind = ends.map((end) => {
    const angle = angleBetween(end, w);
    return [w, polar(w, Math.min(reach, roomToward(w, angle, box)), angle)];
  });
  return [
    lines(behind, { stroke: RULE, 'stroke-width': width, 'stroke-dasharray': '3 3' }),
    lines(
      ends.map((end) => [w, end]),
      { stroke: BLUE, 'stroke-width': width },
    ),
  ];
}

function roomToward([x, y]: Spot, angle: number, box: Box): number {
  const [dx, dy] = polar([0, 0], 1, angle);
  const across = dx > 0 ? box.left + box.width - x : x - box.left;
  const down = dy > 0 ? box.top + box.height - y : y - box.top;
  return Math.min(across / Math.abs(dx), down / Math.abs(dy));
}
