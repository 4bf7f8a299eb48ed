import { hullVertices, pointsFromGaleDiagram } from '@conowheel/gale';
import { countEmbracingSets, type WheelSet } from '@conowheel/wheel-core';

// A wheel set with n = d + 3 and w inside is the Gale diagram of a simplicial d-polytope.

/** A face with i + 1 vertices is what an embracing set of n − i − 1 points leaves. */
export function fVectorOf(wheel: WheelSet): bigint[] {
  return countEmbracingSets(wheel).slice(3, -1).reverse();
}

/** The polytope's vertices, with integer coordinates. */
export function verticesOf({ necklace }: WheelSet): bigint[][] {
  // Any directions in the order of the beads will do, and these keep the coordinates small.
  const middle = necklace.length >> 1;
  const diagram = Array.from(necklace, (bead, at) =>
    bead === '1' ? [middle - at, 1] : [at - middle, -1],
  );
  const points = pointsFromGaleDiagram(diagram);
  return hullVertices(points).map((index) => points[index]);
}

export function isPolytope({ gVector }: WheelSet): boolean {
  return gVector[0] > 0;
}
