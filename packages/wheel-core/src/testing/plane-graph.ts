import type { PlaneGraph, PlaneHypergraph, SmallPointSet } from '../definition.js';

/** Adds what only a graph has: the order of the edges around a point, and faces. */
export function asPlaneGraph(view: PlaneHypergraph): PlaneGraph {
  const { points, edges } = view;
  const rotations = points.all.map((centre) => counterclockwiseAround(points, centre));
  const neighbours = (point: number): number[] => {
    let joined = 0;
    for (const [a, b] of edges) if (a === point || b === point) joined |= (1 << a) | (1 << b);
    return rotations[point].filter((other) => joined & (1 << other));
  };
  return {
    ...view,
    neighbours,
    isPointed: (point) => !points.encloses(neighbours(point), point),
    faces: () => boundaryWalks(points.all.map(neighbours)).filter((walk) => isInner(points, walk)),
  };
}

function counterclockwiseAround({ all, orientation }: SmallPointSet, centre: number): number[] {
  const [first, ...others] = all.filter((point) => point !== centre);
  const side = (point: number): number => orientation(centre, first, point);
  return [first, ...others.sort((a, b) => side(b) - side(a) || orientation(centre, b, a))];
}

/** Follows every directed edge once, always keeping the same face on the left. */
function boundaryWalks(neighbours: readonly number[][]): number[][] {
  const followed = new Int32Array(neighbours.length);
  const walkFrom = (from: number, to: number): number[] => {
    const walk: number[] = [];
    while (!(followed[from] & (1 << to))) {
      followed[from] |= 1 << to;
      walk.push(from);
      const around = neighbours[to];
      [from, to] = [to, around[(around.indexOf(from) || around.length) - 1]];
    }
    return walk;
  };
  const walks = neighbours.flatMap((around, from) => around.map((to) => walkFrom(from, to)));
  return walks.filter((walk) => walk.length > 0);
}

/** Only the walk around the outside of a component has a reflex angle at a corner of its hull. */
function isInner({ orientation, encloses }: SmallPointSet, walk: readonly number[]): boolean {
  const { length } = walk;
  return walk.every(
    (point, step) =>
      orientation(walk[(step || length) - 1], point, walk[(step + 1) % length]) > 0 ||
      encloses(walk, point),
  );
}
