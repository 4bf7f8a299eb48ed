import { groups } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { Axis } from '../svg/axes.js';
import { ACCENT, INK, RULE } from '../svg/colours.js';
import { placeLabels } from '../svg/label-placement.js';
import type { Content } from '../svg/markup.js';
import { circle, group, rectangle, thinOut, type Box, type Spot } from '../svg/shapes.js';
import { depthContours } from './depth-contours.js';

/** One quantity that an axis can show. */
export interface Variable {
  readonly title: string;
  readonly values: readonly number[];
  readonly domain: readonly [number, number];
}

/** How rows are marked, the same in every panel. */
export interface Marking {
  /** All rows, least deep first. */
  readonly order: readonly number[];
  readonly colourOf: (row: number) => string;
  readonly labelled: readonly number[];
  readonly nameOf: (row: number) => string;
  /** Depths on a square grid that fills the panel. */
  readonly grid: readonly number[];
}

export function horizontal({ title, domain }: Variable, box: Box): Axis {
  return { title, scale: scaleLinear(domain, [box.left, box.left + box.width]) };
}

export function vertical({ title, domain }: Variable, box: Box): Axis {
  return { title, scale: scaleLinear(domain, [box.top + box.height, box.top]) };
}

export function scatterPanel(x: Variable, y: Variable, marking: Marking, box: Box): Content {
  const { order, colourOf, labelled, nameOf, grid } = marking;
  const [across, up] = [horizontal(x, box).scale, vertical(y, box).scale];
  const spotOf = (row: number): Spot => [across(x.values[row]), up(y.values[row])];
  const radius = Math.max(
    1.5,
    Math.min(4, 2 + box.width / 250, (0.16 * box.width) / Math.sqrt(order.length)),
  );
  // Where rows hide each other the deep ones are on top, since they are few and the rest would bury them.
  const spacing = order.length > 2000 ? 1.4 * radius : 0.5;
  const shown = thinOut(order.toReversed(), spotOf, spacing).reverse();
  const marks = shown.map(spotOf);
  const contours = depthContours({ box, size: Math.sqrt(grid.length), values: grid }, marks);
  const outline = radius > 2.4 ? { stroke: INK, 'stroke-width': 0.4 } : {};
  const labels = labelled.map((row) => ({ spot: spotOf(row), words: nameOf(row) }));
  return [
    contours.under,
    rectangle(box, { fill: 'none', stroke: RULE }),
    groups(shown, colourOf).map(([fill, rows]) =>
      group(
        { fill, ...outline },
        rows.map((row) => circle(spotOf(row), radius)),
      ),
    ),
    contours.over,
    labelled.map((row) => [
      circle(spotOf(row), radius, { fill: colourOf(row) }),
      circle(spotOf(row), radius + 2, { fill: 'none', stroke: ACCENT, 'stroke-width': 1.2 }),
    ]),
    placeLabels(labels, {
      panel: box,
      marks: [...marks, ...contours.labelSpots],
      size: box.width > 300 ? 12 : 10,
    }),
  ];
}
