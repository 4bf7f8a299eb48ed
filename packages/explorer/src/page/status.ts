import { quantity } from '../numerals.js';
import type { State } from './state.js';

export interface Status {
  readonly headline: string;
  readonly detail: string;
}

const MAX_LISTED = 4;

/** What has just happened, in words. */
export function statusOf({ standing, crossing, names }: State): Status {
  const chordName = (pair: readonly number[]): string =>
    pair
      .map((k) => names[k])
      .sort((a, b) => Number(a) - Number(b))
      .join('–');
  if (standing.kind === 'too-far') {
    const { swallowed } = standing;
    const subject = `${swallowed.length > 1 ? 'Points' : 'Point'} ${list(swallowed.map((k) => names[k]))}`;
    return {
      headline: 'Too far out: not a conowheel set',
      detail: `${subject} left the convex hull, so there are no counts. Move w back.`,
    };
  }
  if (standing.kind === 'on-lines') {
    const { pairs, isInside } = standing;
    const noun = (isInside ? 'chord' : 'line') + (pairs.length > 1 ? 's' : '');
    return {
      headline: `w is on the ${noun} ${list(pairs.map(chordName))}`,
      detail: 'With three points on a line there are no counts. Move w to either side.',
    };
  }
  const headline = standing.isInside ? 'A wheel set' : 'Convex position';
  if (!crossing) return { headline, detail: 'Move w across a chord to change the counts.' };
  const { chord, i, j, chords } = crossing;
  return {
    headline,
    detail:
      `w crossed ${chords > 1 ? `${quantity(chords, 'chord')}, last` : 'the chord'} ${chordName(chord)}, ` +
      `from the side with i = ${quantity(i, 'point')} to the side with j = ${j}.`,
  };
}

function list(items: readonly string[]): string {
  const rest = items.length - MAX_LISTED;
  const shown = rest > 1 ? [...items.slice(0, MAX_LISTED), `${rest} more`] : items;
  return new Intl.ListFormat('en-GB').format(shown);
}
