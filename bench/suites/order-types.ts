import { matchings, perfectMatchings } from '@conowheel/family-matchings';
import {
  canonicalNecklace,
  count,
  extremes,
  frequencyVectors,
  orderTypes,
  symmetricWheel,
  wheelFromFrequencyVector,
  wheelFromNecklace,
  wheelFromPoints,
  wheelPoints,
  type Family,
} from '@conowheel/wheel-core';
import assert from 'node:assert/strict';
import { timeMedian, timeOnce } from '../measure.js';
import { costRatio, speedUp, type Result } from '../result.js';

export default function* suite(): Generator<Result> {
  yield listing(20);
  yield* [matchings, perfectMatchings].map((family) => extremal(31, family));
  yield fromPoints(100_000);
}

function listing(n: number): Result {
  const ours = timeMedian(() => Array.from(orderTypes(n), ({ necklace }) => necklace));
  const filtered = timeOnce(() => {
    const seen = new Set<string>();
    for (let bits = 0; bits < 2 ** n; bits++) {
      seen.add(canonicalNecklace(wheelFromNecklace(bits.toString(2).padStart(n, '0'))));
    }
    return seen;
  });
  assert.deepEqual(ours.value.toSorted(), [...filtered.value].sort());
  const other = 'all strings through a set';
  return speedUp(`Order types, n = ${n}`, { ours: ours.seconds, other, theirs: filtered.seconds });
}

function extremal(n: number, family: Family): Result {
  const ours = timeMedian(() => extremes(n, family).max.count);
  const scan = timeOnce(() =>
    Array.from(frequencyVectors(n), (vector) => count(wheelFromFrequencyVector(vector), family)),
  );
  assert.equal(
    ours.value,
    scan.value.reduce((most, value) => (value > most ? value : most)),
  );
  const timings = { ours: ours.seconds, other: 'all frequency vectors', theirs: scan.seconds };
  return speedUp(`Extremes of ${family.id}, n = ${n}`, timings);
}

function fromPoints(n: number): Result {
  const [small, large] = [n, 10 * n].map((size) => {
    const wheel = symmetricWheel(size);
    const points = wheelPoints(wheel);
    const { seconds, value } = timeOnce(() => wheelFromPoints(points));
    assert.equal(value.necklace, wheel.necklace);
    return seconds;
  });
  const subject = `The wheel set of ${(10 * n).toLocaleString('en-US')} points`;
  return costRatio(subject, { ours: large, other: 'a tenth as many', theirs: small });
}
