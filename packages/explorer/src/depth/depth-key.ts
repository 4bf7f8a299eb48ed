import { scaleLinear } from 'd3-scale';
import { MUTED, shade } from '../svg/colours.js';
import { drawLegend, type Legend } from '../svg/legend.js';
import type { Content } from '../svg/markup.js';
import type { Spot } from '../svg/shapes.js';
import { shorten, text } from '../svg/text.js';

export interface DepthScale {
  readonly colourOf: (depth: number) => string;
  readonly legend: Legend;
}

export interface ListedRow {
  readonly name: string;
  readonly depth: number;
}

export const KEY_WIDTH = 170;
const RAMP_HEIGHT = 150;
const LEADING = 17;

export function depthScale(least: number, greatest: number): DepthScale {
  const fractionOf = scaleLinear([least, greatest], [0, 1]);
  const format = fractionOf.tickFormat(5);
  const complete = least === greatest;
  const entries = complete
    ? [{ fraction: 0.5, label: threeDigits(least) }]
    : fractionOf.ticks(5).map((depth) => ({ fraction: fractionOf(depth), label: format(depth) }));
  return {
    colourOf: (depth) => shade(fractionOf(depth)),
    legend: { title: 'Simplicial depth', entries, complete },
  };
}

/** The legend, and under it the least deep rows and the deepest one. */
export function depthKey(
  legend: Legend,
  leastDeep: readonly ListedRow[],
  deepest: ListedRow,
  [left, top]: Spot,
): Content {
  const listTop = top + (legend.complete ? 70 : RAMP_HEIGHT + 60);
  return [
    drawLegend(legend, [left, top], RAMP_HEIGHT),
    list('Least deep rows', leastDeep, [left, listTop]),
    list('Deepest row', [deepest], [left, listTop + (leastDeep.length + 2) * LEADING]),
  ];
}

function list(heading: string, rows: readonly ListedRow[], [left, top]: Spot): Content {
  return [
    text([left, top], heading, { bold: true }),
    rows.map(({ name, depth }, k) => {
      const y = top + 2 + (k + 1) * LEADING;
      return [
        text([left, y], shorten(name, KEY_WIDTH - 60, 12), { size: 12 }),
        text([left + KEY_WIDTH, y], threeDigits(depth), { size: 12, fill: MUTED, anchor: 'end' }),
      ];
    }),
  ];
}

function threeDigits(depth: number): string {
  return depth === 0 ? '0' : depth.toPrecision(3);
}
