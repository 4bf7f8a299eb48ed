import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countExhaustively } from '../src/testing/index.js';

const parabola = (size) => Array.from({ length: size }, (_, x) => [x, x * x]);
const triangleWithCentre = [
  [0, 0],
  [6, 0],
  [0, 6],
  [1, 2],
];
const twoInside = [
  [0, 0],
  [12, 0],
  [0, 12],
  [2, 3],
  [5, 4],
];

const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const coordinate = fc.integer({ min: -1000, max: 1000 });
const generalPosition = fc
  .uniqueArray(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 6, selector: String })
  .filter((p) =>
    p.every((a, i) => p.every((b, j) => p.every((c, k) => i >= j || j >= k || turn(a, b, c)))),
  );

describe('in convex position', () => {
  it.each([
    ['plane graphs', { graph: () => true }, [8, 48, 352, 2880]],
    ['connected graphs', { graph: (g) => g.componentCount() === 1 }, [4, 23, 156, 1162]],
    ['triangulations', { graph: (g) => g.isMaximal() }, [1, 2, 5, 14]],
    ['dissections', { graph: () => true, withHull: true }, [1, 3, 11, 45]],
    [
      'partitions',
      { hypergraph: () => true, prune: (h) => h.points.all.some((p) => h.degree(p) > 1) },
      [5, 14, 42, 132],
    ],
    ['triples', { enumerate: (points) => points.subsets(3) }, [1, 4, 10, 20]],
  ])('counts %s', (_, definition, counts) => {
    const found = [3, 4, 5, 6].map((size) => countExhaustively(definition, parabola(size)));
    expect(found).toEqual(counts.map(BigInt));
  });
});

describe('with interior points', () => {
  it('lets a hyperedge hold a point, as a member or not', () => {
    const count = (edgeSizes) =>
      countExhaustively({ hypergraph: () => true, edgeSizes }, triangleWithCentre);
    expect([count([2]), count([3]), count([4]), count([3, 4])]).toEqual([64n, 9n, 2n, 10n]);
  });

  it('knows w only where there is one', () => {
    const embracing = { enumerate: (p) => p.subsets(3).filter((set) => p.encloses(set, p.w)) };
    expect(countExhaustively(embracing, triangleWithCentre.toReversed())).toBe(1n);
    expect(countExhaustively(embracing, parabola(5))).toBe(0n);
    expect(() => countExhaustively(embracing, twoInside)).toThrow('Rows 4 and 5 are all interior');
  });

  it("finds as many faces as Euler's formula says", () => {
    const breaksEuler = (g) =>
      g.faces().length !== g.edges.length - g.points.all.length + g.componentCount();
    const property = (points) => countExhaustively({ graph: breaksEuler }, points) === 0n;
    fc.assert(fc.property(generalPosition, property), { numRuns: 12 });
  });

  it('sees triangulations alike as maximal graphs, by their faces and as hypergraphs', () => {
    const property = (points) => {
      const maximal = countExhaustively({ graph: (g) => g.isMaximal() }, points);
      const byFaces = (g) => g.componentCount() === 1 && g.faces().every((f) => f.length === 3);
      const tiles = (h) => h.edges.length === 2 * points.length - h.points.hull.length - 2;
      expect(countExhaustively({ graph: byFaces, withHull: true }, points)).toBe(maximal);
      const tilesByFaces = (h) =>
        h.faces().length === h.edges.length && h.isMaximal() && byFaces(h);
      expect(countExhaustively({ hypergraph: tilesByFaces, edgeSizes: [3] }, points)).toBe(maximal);
      expect(countExhaustively({ hypergraph: tiles, edgeSizes: [3] }, points)).toBe(maximal);
    };
    fc.assert(fc.property(generalPosition, property), { numRuns: 20 });
  });

  it('finds 2n − 3 edges in the greatest pointed graphs', () => {
    const pointed = (edges) => ({
      graph: (g) => g.edges.length === edges && g.points.all.every(g.isPointed),
    });
    expect(countExhaustively(pointed(5), triangleWithCentre)).toBe(3n);
    expect(countExhaustively(pointed(6), triangleWithCentre)).toBe(0n);
  });
});

it.each([
  ['repeated-point', [...parabola(3), [1, 1]]],
  ['collinear-points', [...parabola(3), [2, 2]]],
  ['limit-exceeded', parabola(100)],
  ['invalid-argument', parabola(2)],
])('refuses with %s', (code, points) => {
  expect(() => countExhaustively({ graph: () => true }, points)).toThrow(
    expect.objectContaining({ code }),
  );
});

it.each([
  [{ graph: () => true, withhull: true }, 'no field "withhull", only graph, prune, withHull'],
  [{ hypergraph: () => true, withHull: true }, 'no field "withHull"'],
  [{ graph: () => true, withHull: 1 }, 'withHull must be true or false'],
  [{ graph: () => true, prune: (g) => g.edges.length }, 'expected true or false'],
  [{ graph: (g) => g.edges.sort().length > 0 }, 'list of edges was changed'],
])('refuses a slip that would change the count: %#', (definition, message) => {
  expect(() => countExhaustively(definition, parabola(4))).toThrow(message);
});

describe('a long search', () => {
  it.each([
    ['graphs', { graph: () => true }],
    ['pruned graphs', { graph: () => true, prune: (g) => g.edges.length > 12 }],
  ])('for %s is refused long before the limit is reached', (_, { graph, prune }) => {
    let calls = 0;
    const counting = { graph: () => ++calls > 0 && graph(), prune };
    expect(() => countExhaustively(counting, parabola(12))).toThrow(/has about \d+\. Use fewer/);
    expect(calls).toBeLessThanOrEqual(1_000_000);
  });

  it('is finished if it is within the limit', () => {
    // 2^9 choices of hull edges for each of the 4279 dissections of a 9-gon.
    expect(countExhaustively({ graph: () => true }, parabola(9))).toBe(512n * 4279n);
  });
});
