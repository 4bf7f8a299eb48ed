import type { Pattern } from './pattern.js';

/**
 * Judges the edge just placed, `images[edge]`, given those before it. Images are masks of points.
 * It returns a mask of the targets, of several searched at once, that this edge still fits.
 */
export type EdgeTest = (images: Int32Array, edge: number) => number;

/** For each target, the number of ways to put the vertices on as many points so that all edges fit. */
export type Placements = (targetCount: number, test: EdgeTest) => number[];

/** Prepares a backtracking search that places one vertex at a time. */
export function placementsOf(pattern: Pattern): Placements {
  const steps = planSteps(pattern);
  const allPoints = (1 << pattern.vertexCount) - 1;
  const pointOf = new Int32Array(pattern.vertexCount);
  const images = new Int32Array(pattern.edges.length);

  return (targetCount, test) => {
    const tally = new Float64Array(1 << targetCount);
    const place = (depth: number, free: number, firstEdge: number, targets: number): void => {
      const { vertex, completed } = steps[depth];
      for (let rest = free; rest !== 0; rest &= rest - 1) {
        const point = (pointOf[vertex] = rest & -rest);
        let fitting = targets;
        let edge = firstEdge;
        for (; fitting !== 0 && edge - firstEdge < completed.length; edge++) {
          let image = 0;
          for (const member of completed[edge - firstEdge]) image |= pointOf[member];
          images[edge] = image;
          fitting &= test(images, edge);
        }
        if (point === free) tally[fitting]++;
        else if (fitting !== 0) place(depth + 1, free ^ point, edge, fitting);
      }
    };
    place(0, allPoints, 0, tally.length - 1);
    return Array.from({ length: targetCount }, (_, target) =>
      tally.reduce((sum, count, targets) => (targets & (1 << target) ? sum + count : sum), 0),
    );
  };
}

interface Step {
  readonly vertex: number;
  /** The edges whose last vertex this is. */
  readonly completed: Pattern['edges'];
}

/** Always takes the vertex that completes the most edges, so that dead ends show early. */
function planSteps({ vertexCount, edges }: Pattern): Step[] {
  const waiting = new Set(Array.from({ length: vertexCount }, (_, vertex) => vertex));
  const steps: Step[] = [];
  while (waiting.size > 0) {
    const options = [...waiting].map((vertex) => {
      const own = edges.filter((edge) => edge.includes(vertex));
      const completed = own.filter((edge) => edge.every((v) => v === vertex || !waiting.has(v)));
      return { vertex, completed, degree: own.length };
    });
    const [best] = options.sort(
      (a, b) => b.completed.length - a.completed.length || b.degree - a.degree,
    );
    steps.push(best);
    waiting.delete(best.vertex);
  }
  return steps;
}

/** The number of ways to map the pattern onto itself; `masks` are its own edges. */
export function countSymmetries(placements: Placements, masks: readonly number[]): number {
  const present = new Set(masks);
  return placements(1, (images, edge) => Number(present.has(images[edge])))[0];
}

/** Whether the pattern maps onto these edges, which are as many as its own. */
export function mapsOnto(placements: Placements, masks: readonly number[]): boolean {
  let found = false;
  placements(1, (images, edge) => {
    const fits = !found && masks.includes(images[edge]);
    found ||= fits && edge === masks.length - 1;
    return Number(fits);
  });
  return found;
}
