import { scaleLinear, scalePow } from 'd3-scale';
import { MUTED, shade } from '../svg/colours.js';
import { drawLegend, type Legend, type LegendEntry } from '../svg/legend.js';
import type { Content } from '../svg/markup.js';
import type { Spot } from '../svg/shapes.js';
import { shorten, text, textWidth } from '../svg/text.js';

export interface DepthScale {
  readonly colourOf: (depth: number) => string;
  readonly legend: Legend;
}

export interface ListedRow {
  readonly name: string;
  readonly depth: number;
}

export const KEY_WIDTH = 190;
const RAMP_HEIGHT = 110;
const MIN_TICK_GAP = 14 / RAMP_HEIGHT;
const LEADING = 17;

/** Beyond the plane nearly all rows are close to the least depth, so a root spreads them out. */
export function depthScale(least: number, greatest: number, dimension: number): DepthScale {
  const complete = least === greatest;
  const root = scalePow([0, greatest - least], [0, 1]).exponent(dimension > 2 ? 0.5 : 1);
  const fractionOf = (depth: number): number => root(depth - least);
  const round = scaleLinear().domain([least, greatest]);
  const entries: LegendEntry[] = [
    { fraction: fractionOf(least), label: String(Number(threeDigits(least))) },
  ];
  for (const depth of round.ticks(5)) {
    if (fractionOf(depth) - entries[entries.length - 1].fraction < MIN_TICK_GAP) continue;
    entries.push({ fraction: fractionOf(depth), label: round.tickFormat(5)(depth) });
  }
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
  const listTop = top + (legend.complete ? 70 : RAMP_HEIGHT + 56);
  return [
    drawLegend(legend, [left, top], RAMP_HEIGHT),
    list('Least deep rows', leastDeep, [left, listTop]),
    list('Deepest row', [deepest], [left, listTop + (leastDeep.length + 1.6) * LEADING]),
  ];
}

function list(heading: string, rows: readonly ListedRow[], [left, top]: Spot): Content {
  return [
    text([left, top], heading, { bold: true }),
    rows.map(({ name, depth }, k) => {
      const y = top + 2 + (k + 1) * LEADING;
      return [
        text([left, y], shorten(name, KEY_WIDTH - textWidth(threeDigits(depth), 12) - 10, 12), {
          size: 12,
        }),
        text([left + KEY_WIDTH, y], threeDigits(depth), { size: 12, fill: MUTED, anchor: 'end' }),
      ];
    }),
  ];
}

function threeDigits(depth: number): string {
  return depth === 0 ? '0' : depth.toPrecision(3);
}
