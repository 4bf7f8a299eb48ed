import type { Family, ParameterisedFamily } from '@conowheel/wheel-core';
import { polygonSides } from './polygon-sides.js';

/** The counts of the sides take cubic time: about half a minute here. */
const MAX_N = 10_000;

export const uniformHypergraphs: ParameterisedFamily = {
  id: 'uniform-hypergraphs',
  title: 'Crossing-free sets of K-point hyperedges',
  parameter: { name: 'K', min: 3, max: MAX_N },
  withParameter: uniformHypergraphsOf,
};

/**
 * Let a side with k points have a(k) hypergraphs. On its own side, w acts as one more point in
 * convex position, so u(k) = a(k + 1) − a(k) of that side's hypergraphs use w.
 *
 * A hypergraph breaks as w crosses if w drags a hyperedge into one that lies on the chord, on the
 * far side. That one has K − 2 more points there, in p(k) ways, or it has w and K − 3 more, in q(k)
 * ways. With r = p + q, the crossing breaks u(i)·r(j) hypergraphs, less a term that is symmetric in
 * i and j, for those where one hyperedge would be counted on both sides. So
 *
 *     δ(i, j) = r(i)·u(j) − u(i)·r(j).
 */
function uniformHypergraphsOf(size: number): Family {
  const side = polygonSides(size);
  const r = (k: number): bigint => side(k).onChord;
  const u = (k: number): bigint => side(k + 1).all - side(k).all;
  return {
    id: `uniform-hypergraphs:${size}`,
    title: `Crossing-free sets of ${size}-point hyperedges`,
    anchor: (n) => side(n - 1).all,
    delta: (i, j) => r(i) * u(j) - u(i) * r(j),
    maxN: MAX_N,
    definition: { hypergraph: () => true, edgeSizes: [size] },
  };
}
