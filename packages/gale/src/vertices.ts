import { conicWeights, eliminate, type IntegerPoint, type Point } from '@conowheel/geometry-kernel';
import { diagramOf, indicesOf, prepareDiagram, type Diagram } from './diagram.js';
import { negatedSum } from './realise.js';
import { workLimit, type WorkOptions } from './work.js';

/** The indices of the points that are vertices of their hull; of a repeated one, the first. */
export function hullVertices(points: readonly Point[], options: WorkOptions = {}): number[] {
  const { apexes, base } = keepVertices(prepareDiagram(points, workLimit(options)));
  return indicesOf([...apexes, ...base]);
}

/**
 * The diagram of the vertices alone; the same object if every point is one. A point is a vertex when
 * the other vectors still have the whole space as their cone, so only those of a frame can fail.
 */
export function keepVertices(diagram: Diagram): Diagram {
  const { apexes, base, vectors, rank } = diagram;
  if (rank === 0) return diagram;
  const inner = frameOf(vectors).filter((i) => !conicWeights(vectors.toSpliced(i, 1), vectors[i]));
  if (inner.length === 0) return diagram;
  return diagramOf([...apexes, ...base.filter((_, i) => !inner.includes(i))]);
}

/** At most twice the rank of the vectors with the same cone: a basis, and some that cancel its sum. */
function frameOf(vectors: readonly IntegerPoint[]): number[] {
  const basis = eliminate(vectors).pivotRows;
  const cancelling = conicWeights(vectors, negatedSum(basis.map((i) => vectors[i])));
  return [...vectors.keys()].filter((i) => basis.includes(i) || cancelling?.weights[i] !== 0n);
}
