import { PAPER } from './colours.js';
import { element, rounded, type Attributes, type Content, type Markup } from './markup.js';
import type { Spot } from './shapes.js';

export const FONT_SIZE = 13;

export interface TextStyle {
  readonly size?: number;
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly fill?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** Turns the line counterclockwise about its spot, in radians. */
  readonly angle?: number;
}

/** One line, with its middle at the height of the spot. */
export function text(spot: Spot, words: Content, style: TextStyle = {}): Markup {
  return element('text', attributesOf(spot, style), words);
}

/** Text over a white outline. It is drawn twice, since not every converter knows `paint-order`. */
export function haloText(spot: Spot, words: string, style: TextStyle = {}): Markup[] {
  const halo = { stroke: PAPER, 'stroke-width': 3, 'aria-hidden': 'true' };
  return [
    element('text', { ...attributesOf(spot, style), ...halo }, words),
    text(spot, words, style),
  ];
}

function attributesOf([x, y]: Spot, style: TextStyle): Attributes {
  return {
    x,
    y: y + 0.35 * (style.size ?? FONT_SIZE),
    'font-size': style.size,
    'text-anchor': style.anchor,
    fill: style.fill,
    'font-weight': style.bold ? 'bold' : undefined,
    'font-style': style.italic ? 'italic' : undefined,
    transform: style.angle
      ? `rotate(${[(-180 * style.angle) / Math.PI, x, y].map(rounded).join(' ')})`
      : undefined,
  };
}

/** An estimate for Helvetica, as there is no font to measure outside a browser. */
export function textWidth(words: string, size = FONT_SIZE): number {
  return size * [...words].reduce((ems, character) => ems + emsOf(character), 0);
}

function emsOf(character: string): number {
  if (/[ .,:;()|fijlrt]/.test(character)) return 0.32;
  if (/[mwMW%@…]/.test(character) || character > '\u2e7f') return 1;
  return /\p{Lu}/u.test(character) ? 0.72 : 0.57;
}

/** The words, cut short with an ellipsis if they are wider than `width`. */
export function shorten(words: string, width: number, size = FONT_SIZE): string {
  if (textWidth(words, size) <= width) return words;
  let kept = '';
  for (const character of words) {
    if (textWidth(`${kept}${character}…`, size) > width) break;
    kept += character;
  }
  return `${kept}…`;
}

export function wrap(words: string, width: number, size = FONT_SIZE): string[] {
  const rows: string[] = [];
  for (const word of words.split(' ')) {
    const longer = `${rows.at(-1)} ${word}`;
    if (rows.length > 0 && textWidth(longer, size) <= width) rows[rows.length - 1] = longer;
    else rows.push(shorten(word, width, size));
  }
  return rows;
}
