// Simple polygons on any of the points. docs/writing-a-family.md derives this formula.

/** The polygons through w that use a chord with k points of H on w's side. */
const withChord = (k) => (BigInt(k + 2) << BigInt(k)) / 2n;

export default {
  id: 'polygons',
  title: 'Simple polygons on any of the points',
  anchor: (n) => 2n ** BigInt(n + 1) - BigInt(1 + (n + 1) + ((n + 1) * n) / 2),
  delta: (i, j) => withChord(j) - withChord(i),
  definition: {
    graph: ({ points, edges, degree, componentCount }) =>
      points.all.every((point) => degree(point) !== 1) &&
      componentCount() === points.all.length - edges.length + 1,
    prune: ({ points, degree }) => points.all.some((point) => degree(point) > 2),
  },
};
