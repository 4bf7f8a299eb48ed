import type { PlaneGraph } from '@conowheel/wheel-core';

/** In a graph without cycles, every edge has joined two components. */
export function hasCycle({ points, edges, componentCount }: PlaneGraph): boolean {
  return edges.length > points.all.length - componentCount();
}
