import fc from 'fast-check';
import { firstValueFrom, lastValueFrom, take, toArray } from 'rxjs';
import { expect, it } from 'vitest';
import { count, symmetricWheel, wheelPoints } from '../src/index.js';
import { moveW, mutations } from '../src/mutations/index.js';
import {
  anyWheel,
  contains,
  shuffled,
  subsets,
  triangles,
  trianglesAround,
  turn,
} from './by-definition.js';

const families = [triangles];
const pointsOf = (text) => text.split(' ').map((point) => point.split(',').map(BigInt));
const HEXAGON = pointsOf('20,0 10,20 -10,20 -20,0 -10,-20 10,-20 3,1');

/** The point at a time, with everything magnified so that it has integer coordinates. */
const ZOOM = 2n ** 40n;
const magnify = (point) => point.map((value) => value * ZOOM);
const pointAt = (from, to, time) =>
  from.map((value, axis) => value * ZOOM + (to[axis] - value) * BigInt(Math.round(time * 2 ** 40)));

/** A corner between its two neighbours, for points that lie round the origin. */
function hullOrder(rim, index) {
  const angle = ([x, y]) => Math.atan2(Number(y), Number(x));
  const sorted = rim.toSorted((a, b) => angle(a) - angle(b));
  return [-1, 0, 1].map((step) => sorted.at((sorted.indexOf(rim[index]) + step) % rim.length));
}

it('meets every chord that separates the ends, in order, with the true count after each', () => {
  const end = fc.tuple(fc.bigInt(-110n, 110n), fc.bigInt(-110n, 110n));
  const check = (wheel, from, to) => {
    const points = wheelPoints(wheel);
    const rim = points.slice(0, -1);
    const chords = subsets([...rim.keys()], 2);
    const sides = ([a, b]) => turn(rim[a], rim[b], from) * turn(rim[a], rim[b], to);
    fc.pre(chords.every((chord) => sides(chord) !== 0));
    let move;
    try {
      move = moveW(points, { from, to, families });
    } catch ({ code, indices }) {
      // The corner that was named must really be inside at some time.
      const [before, corner, after] = hullOrder(rim, indices[0]).map(magnify);
      const hides = (w) => contains([before, after, w], corner);
      const times = Array.from({ length: 4097 }, (_, step) => step / 4096);
      expect([code, times.some((time) => hides(pointAt(from, to, time)))]).toEqual([
        'not-a-wheel-set',
        true,
      ]);
      return;
    }
    const steps = [...move.mutations];
    expect(steps.map(({ chord }) => chord.toSorted()).sort()).toEqual(
      chords.filter((chord) => sides(chord) < 0),
    );
    steps.forEach(({ chord: [a, b], i, j, time, counts }, at) => {
      const onSideOf = (point) =>
        rim.filter((h) => turn(rim[a], rim[b], h) === turn(rim[a], rim[b], point));
      expect([i, j]).toEqual([onSideOf(from).length, onSideOf(to).length]);
      const next = steps[at + 1]?.time ?? 1;
      expect(next).toBeGreaterThanOrEqual(time);
      const found = trianglesAround(rim.map(magnify), pointAt(from, to, (time + next) / 2));
      if (next > time) expect(counts).toEqual([BigInt(found.length)]);
    });
    expect(steps.at(-1)?.counts ?? move.counts).toEqual([count(move.end, triangles)]);
  };
  fc.assert(fc.property(anyWheel(3, 9), end, end, check), { numRuns: 200 });
});

it('comes in from convex position by default, and its net crossings are the g-vector', () => {
  const cases = anyWheel(3, 25)
    .filter(({ gVector }) => gVector[0] > 0)
    .chain((wheel) => fc.tuple(fc.constant(wheel), shuffled(wheelPoints(wheel))));
  fc.assert(
    fc.property(cases, ([{ gVector }, points]) => {
      const steps = [...moveW(points).mutations];
      const net = (size) =>
        steps.filter(({ i }) => i === size).length - steps.filter(({ j }) => j === size).length;
      expect(gVector.map((_, size) => net(size))).toEqual(gVector);
    }),
  );
});

it('takes chords that meet on the path one after another', () => {
  const move = moveW(HEXAGON, { from: ['1/3', 0.1], to: ['-1/3', -0.1], families });
  expect([...move.mutations].map(({ i, j, time, counts }) => [i, j, time, ...counts])).toEqual(
    new Array(3).fill([2, 2, 0.5, 8n]),
  );
});

it.each([
  [{ to: [5, 0] }, /^Rows 1 and 4 lie on one line with the end of the path/],
  [{ from: [10, 20] }, /^Row 2 is at the start of the path/],
  [{ to: [100, 1] }, /^Row 1 would stop being a corner/],
  [{ from: [21, 3], to: [21, -3] }, /^Row 1 would stop being a corner/],
  [{ from: [20, 3], to: [20, -3] }, /^Row 1 would stop being a corner/],
  [{ to: [1] }, /two coordinates x, y as the end of the path/],
  [{ to: [1, 'far'] }, /^"far" is not a number/],
])('refuses the path %j', (ends, message) => {
  expect(() => moveW(HEXAGON, ends)).toThrow(message);
});

it('streams the same mutations, and reports a refusal as the error of the stream', async () => {
  const streamed = await lastValueFrom(mutations(HEXAGON, { families }).pipe(toArray()));
  expect(streamed).toEqual([...moveW(HEXAGON, { families }).mutations]);
  await expect(firstValueFrom(mutations(HEXAGON, { to: [5, 0] }))).rejects.toThrow(/one line/);
});

it('stops a stream of millions when the reader has had enough', async () => {
  const stream = mutations(wheelPoints(symmetricWheel(9999)));
  const first = await lastValueFrom(stream.pipe(take(3), toArray()));
  expect(first.map(({ i }) => i)).toEqual([0, 1, 1]);
});
