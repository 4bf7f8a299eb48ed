import { LIMITS, requireInteger, scaleToIntegers, type Point } from '@conowheel/geometry-kernel';
import { max } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { quantity } from '../numerals.js';
import { rowNumbersOf, type RowOptions } from '../row-numbers.js';
import { BLUE, FAINT, INK, MUTED, PAPER, RULE } from '../svg/colours.js';
import { toSvg, type PictureOptions } from '../svg/figure.js';
import { labelCentre } from '../svg/label-placement.js';
import type { Content } from '../svg/markup.js';
import { circle, lines, polar, type Spot } from '../svg/shapes.js';
import { haloText, shorten, text, textWidth } from '../svg/text.js';
import { contractedDiagram } from './gale-diagram.js';

/** One end of a diameter, with the row numbers of its points. */
interface End {
  readonly angle: number;
  readonly rows: readonly number[];
}

const [WIDTH, HEIGHT, RADIUS] = [660, 520, 200];
const CENTRE: Spot = [WIDTH / 2, HEIGHT / 2];
const MAX_DIAMETERS_WITH_ROWS = 13;
const MAX_DIAMETERS_WITH_DISCS = 41;
const BAR_ROOM = { inner: 150, outer: 250 };

/**
 * The standard Gale diagram of planar vectors, such as the Gale dual of d + 3 points in d
 * dimensions, as SVG.
 */
export function drawGaleDiagram(
  vectors: readonly Point[],
  options: PictureOptions & RowOptions = {},
): string {
  const { points } = scaleToIntegers(vectors, 2);
  requireInteger('The number of vectors of a Gale diagram', points.length, 3, LIMITS.drawnN);
  const rowNumbers = rowNumbersOf(vectors, options);
  const rowsOf = (indices: readonly number[]): number[] =>
    indices.map((index) => rowNumbers[index]).sort((a, b) => a - b);
  const { diameters, centre } = contractedDiagram(points);
  const ends = diameters.flatMap(({ ahead, behind }, k) => {
    // The first end with points on it is at the top.
    const angle = Math.PI * (k / diameters.length + (diameters[0].ahead.length > 0 ? 0.5 : -0.5));
    return [
      { angle, rows: rowsOf(ahead) },
      { angle: angle + Math.PI, rows: rowsOf(behind) },
    ];
  });
  const hasDiscs = diameters.length <= MAX_DIAMETERS_WITH_DISCS;
  const hasRows = diameters.length <= MAX_DIAMETERS_WITH_ROWS;
  const figure = {
    title: `Gale diagram of ${quantity(points.length, 'point')} in ${quantity(points.length - 3, 'dimension')}`,
    caption: [
      `The standard diagram, with ${quantity(diameters.length, 'diameter')}: they are evenly spaced,`,
      'and neighbouring rays with no opposite ray between them are merged.',
      hasDiscs ? 'A disc shows' : 'The length of a bar is',
      hasRows ? 'the multiplicity, with the rows beside it.' : 'the multiplicity.',
      centre.length > 0 && 'A point at the centre is the apex of a pyramid.',
    ],
    width: WIDTH,
    height: HEIGHT,
    body: [
      hasDiscs ? discs(ends, hasRows) : bars(ends),
      centre.length === 0
        ? circle(CENTRE, 3.5, { fill: PAPER, stroke: INK })
        : apexes(rowsOf(centre)),
    ],
  };
  return toSvg(figure, options);
}

function discs(ends: readonly End[], hasRows: boolean): Content {
  const radius = Math.min(15, (0.46 * 2 * Math.PI * RADIUS) / ends.length + 3);
  const spokes = ends.map(({ angle }) => [CENTRE, polar(CENTRE, RADIUS, angle)]);
  const filled = ends.filter(({ rows }) => rows.length > 0);
  const isEveryOther = 2 * filled.length === ends.length && ends.length % 4 === 2;
  return [
    circle(CENTRE, RADIUS, { fill: 'none', stroke: RULE }),
    lines(spokes, { stroke: RULE, 'stroke-width': hasRows ? 1 : 0.6 }),
    filled.map(({ angle, rows }) => [
      disc(
        polar(CENTRE, RADIUS, angle),
        isEveryOther ? radius : Math.min(radius, (Math.PI * RADIUS) / ends.length),
        rows.length,
      ),
      hasRows && rowList(polar(CENTRE, RADIUS + radius + 6, angle), angle, rows),
    ]),
  ];
}

function disc(spot: Spot, radius: number, multiplicity: number): Content {
  const words = String(multiplicity);
  const size = Math.min(1.1 * radius, 14, (1.6 * radius) / textWidth(words, 1));
  return [
    circle(spot, radius, { fill: BLUE }),
    text(spot, words, { size, fill: PAPER, bold: true, anchor: 'middle' }),
  ];
}

function apexes(rows: readonly number[]): Content {
  return [disc(CENTRE, 15, rows.length), rowList(polar(CENTRE, 21, 0), 0, rows)];
}

function rowList(foot: Spot, angle: number, rows: readonly number[]): Content {
  const words = shorten(asRanges(rows), Math.abs(Math.cos(angle)) > 0.4 ? 104 : 56, 12).replace(
    /[\d–]*…$/,
    '…',
  );
  const centre = labelCentre(foot, angle, textWidth(words, 12), 12);
  return haloText(centre, words, { size: 12, anchor: 'middle' });
}

/** 1, 2, 3, 5 as "1–3, 5". */
function asRanges(ascending: readonly number[]): string {
  const firsts = ascending.filter((row, k) => row !== ascending[k - 1] + 1);
  const lasts = ascending.filter((row, k) => row !== ascending[k + 1] - 1);
  return firsts.map((first, k) => (first === lasts[k] ? first : `${first}–${lasts[k]}`)).join(', ');
}

function bars(ends: readonly End[]): Content {
  const greatest = max(ends, ({ rows }) => rows.length) ?? 1;
  const length = scaleLinear([0, greatest], [BAR_ROOM.inner, BAR_ROOM.outer]);
  const rings = length.ticks(4).filter(Number.isInteger);
  const strokes = ends
    .filter(({ rows }) => rows.length > 0)
    .map(({ angle, rows }) => [0, rows.length].map((value) => polar(CENTRE, length(value), angle)));
  const width = Math.max(0.2, (0.9 * 2 * Math.PI * BAR_ROOM.inner) / ends.length);
  return [
    rings.map((value) =>
      circle(CENTRE, length(value), { fill: 'none', stroke: value ? FAINT : RULE }),
    ),
    lines(strokes, { stroke: BLUE, 'stroke-width': width }),
    rings.map((value) =>
      haloText(polar(CENTRE, length(value), 0), String(value), {
        size: 11,
        fill: MUTED,
        anchor: 'middle',
      }),
    ),
  ];
}
