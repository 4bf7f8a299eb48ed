import { countCrossings } from '@conowheel/depth-nd';
import { binomial } from '@conowheel/geometry-kernel';
import { equal } from 'node:assert/strict';
import { timeInTurns } from '../measure.js';
import { figure, formatSeconds, speedUp, type Result } from '../result.js';
import { gaussianRows } from '../samples.js';

export default function* crossings(): Generator<Result> {
  const many = gaussianRows(10_000, 2);
  const few = many.slice(0, 3000);
  equal(countCrossings(few).crossings, crossingsBySorting(few));
  const works = [
    () => countCrossings(few),
    () => crossingsBySorting(few),
    () => countCrossings(many),
  ];
  const [ours, theirs, onMany] = timeInTurns(works, 5);
  yield speedUp('n = 3,000', { ours, other: 'a sort by orientation for each point', theirs }, 5);

  const measured = `n = 3,000: ${formatSeconds(ours)}; n = 10,000: ${formatSeconds(onMany)}`;
  const exponent = Math.log(onMany / ours) / Math.log(many.length / few.length);
  yield figure('Exponent in n', measured, exponent, '', { atMost: 2.2 });
}

/** The baseline, in plain doubles: `Array.prototype.sort` about each point, then one pass. */
function crossingsBySorting(points: readonly number[][]): bigint {
  const n = points.length;
  let missing = 0;
  for (const [index, [px, py]] of points.entries()) {
    const rays = points.toSpliced(index, 1).map(([x, y]) => {
      const side = y > py || (y === py && x > px) ? 1 : -1;
      return { x: side * (x - px), y: side * (y - py), side };
    });
    rays.sort((a, b) => a.y * b.x - a.x * b.y);
    let above = rays.filter(({ side }) => side > 0).length;
    for (const { side } of rays) {
      const left = side > 0 ? above - 1 : n - 2 - above;
      missing += (left * (left - 1)) / 2;
      above -= side;
    }
  }
  return binomial(n, 4) - (BigInt(n) * binomial(n - 1, 3) - BigInt(missing));
}
