import { prepareDepth } from '@conowheel/depth-nd';
import { equal } from 'node:assert/strict';
import { timeOnce } from '../measure.js';
import { runConowheel } from '../peer.js';
import { figure, formatSeconds, speedUp, type Result } from '../result.js';
import { gaussianRows, toCsv } from '../samples.js';

const SHARDS = 8;

/** Whole commands, start-up included. */
export default function* threads(): Generator<Result> {
  const oneQuery = { rows: gaussianRows(220, 5), args: ['depth', '-', '--at', '0,0,0,0,0'] };
  const jobs = {
    'every row, d = 3, n = 1,800': { rows: gaussianRows(1800, 3), args: ['depth', '-'] },
    'one query, d = 5, n = 220': oneQuery,
    'crossings, n = 20,000': { rows: gaussianRows(20_000, 2), args: ['crossings', '-'] },
  };
  for (const [subject, { rows, args }] of Object.entries(jobs)) {
    const [one, two] = ['1', '2'].map((count) =>
      timeOnce(() => runConowheel([...args, '--threads', count], toCsv(rows))),
    );
    equal(two.value, one.value);
    const timings = { ours: two.seconds, other: 'one thread', theirs: one.seconds };
    yield speedUp(`Two threads: ${subject}`, timings, 1.7);
  }

  const data = prepareDepth(oneQuery.rows);
  const timeShare = (index: number): number =>
    timeOnce(() => data.partOf([0, 0, 0, 0, 0], { index, count: SHARDS })).seconds;
  timeShare(0);
  const shares = Array.from({ length: SHARDS }, (_, index) => timeShare(index));
  const [longest, mean] = [Math.max(...shares), shares.reduce((a, b) => a + b) / SHARDS];
  const measured = `${formatSeconds(longest)}; their mean: ${formatSeconds(mean)}`;
  yield figure(
    `The longest of ${SHARDS} shards of that query`,
    measured,
    longest / mean,
    '× the time',
  );
}
