import { quantity } from '../numerals.js';
import type { State } from './state.js';

export interface Status {
  readonly headline: string;
  readonly detail: string;
}

/** What has just happened, in words. */
export function statusOf({ standing, crossing, names }: State): Status {
  const chordName = (pair: readonly number[]): string =>
    pair
      .map((k) => names[k])
      .sort((a, b) => Number(a) - Number(b))
      .join('–');
  if (standing.kind === 'too-far') {
    const { swallowed } = standing;
    const subject =
      swallowed.length > 1 ? quantity(swallowed.length, 'corner') : `Corner ${names[swallowed[0]]}`;
    return {
      headline: 'Too far out: not a conowheel set',
      detail: `${subject} left the convex hull, so there are no counts. Move w back.`,
    };
  }
  if (standing.kind === 'on-lines') {
    const { pairs, isInside } = standing;
    const noun = isInside ? 'chord' : 'line';
    const which =
      pairs.length > 1 ? quantity(pairs.length, noun) : `the ${noun} ${chordName(pairs[0])}`;
    return {
      headline: `w is on ${which}`,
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
      `from the side with i = ${quantity(i, 'corner')} to the side with j = ${j}.`,
  };
}
