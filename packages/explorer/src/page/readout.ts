import { canonicalNecklace, type LabelledWheelSet } from '@conowheel/wheel-core';
import { abridged, grouped } from '../numerals.js';
import { element, type Content } from '../svg/markup.js';
import { frequencyBars } from '../wheel/frequency-bars.js';
import { necklaceRing } from '../wheel/necklace-ring.js';
import { fill, inlineSvg, type Finder } from './dom.js';
import type { State } from './state.js';
import { statusOf } from './status.js';
import { signed, type Tally } from './tally.js';

const NOTHING = '–';
const CHART = { width: 160, height: 150 };
/** Counts from here on get a line of their own. */
const LONG = 10n ** 9n;

/** Writes everything that follows from where w is, beside the picture. */
export function showReadout(
  find: Finder,
  state: State,
  tallies: readonly Tally[],
  chosen: Tally,
): void {
  const { standing, crossing, names } = state;
  const wheel = standing.kind === 'wheel' ? standing.wheel : undefined;
  showStatus(find, state, chosen);
  showOrderType(find, wheel, names);
  const isLong = tallies.some(({ count = 0n }) => count >= LONG);
  // The table keeps its shape while w passes over a chord.
  if (wheel) find('table').classList.toggle('long', isLong);
  fill(find('delta-heading'), wheel && crossing ? `δ(${crossing.i}, ${crossing.j})` : 'δ(i, j)');
  fill(
    find('counts'),
    tallies.map((tally) => row(tally, tally === chosen)),
  );
}

function showStatus(find: Finder, state: State, { family, count }: Tally): void {
  const { headline, detail } = statusOf(state);
  const status = find('status');
  const total = count !== undefined && `${family.title}: ${abridged(count)}`;
  // A screen reader would speak an unchanged status again if it were written again.
  if (status.textContent === headline + detail + (total || '')) return;
  status.classList.toggle('refused', state.standing.kind !== 'wheel');
  fill(status, [
    element('h2', {}, headline),
    element('p', {}, detail),
    total && element('p', { class: 'total' }, total),
  ]);
}

function showOrderType(
  find: Finder,
  wheel: LabelledWheelSet | undefined,
  names: readonly string[],
): void {
  const { width, height } = CHART;
  const ring = wheel && necklaceRing(wheel, names, [width / 2, height / 2], 50);
  const bars =
    wheel &&
    frequencyBars(wheel.frequencyVector, { left: 0, top: 8, width: width - 8, height: height - 8 });
  fill(find('necklace'), wheel ? canonicalNecklace(wheel) : NOTHING);
  fill(find('frequency-vector'), wheel ? `(${wheel.frequencyVector.join(', ')})` : NOTHING);
  fill(find('ring'), inlineSvg(width, height, ring));
  fill(find('bars'), inlineSvg(width, height, bars));
}

function row({ family, count, delta, refusal }: Tally, isChosen: boolean): Content {
  const numbers = [
    element('td', { class: 'count' }, count === undefined ? NOTHING : breakable(grouped(count))),
    element(
      'td',
      { class: 'delta' },
      delta === undefined ? NOTHING : breakable(signed(delta, grouped)),
    ),
  ];
  return element(
    'tr',
    { 'data-family': family.id, class: isChosen ? 'chosen' : undefined },
    element('th', { scope: 'row' }, family.title),
    refusal ? element('td', { colspan: 2 }, refusal) : numbers,
  );
}

/** Lets a long number wrap between its groups of digits. */
function breakable(numeral: string): Content {
  return numeral.split(/(?<=,)/).map((digits) => [digits, element('wbr', {})]);
}
