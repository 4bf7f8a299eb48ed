import { ConowheelError, LIMITS, type Point } from '@conowheel/geometry-kernel';
import type {
  Definition,
  GraphDefinition,
  HypergraphDefinition,
  PlaneHypergraph,
  SmallPointSet,
} from '../definition.js';
import { Drawing } from './drawing.js';
import { cross, hyperedge, type Hyperedge } from '../small-sets/hyperedge.js';
import { iteratorOf, requireDefinition, requireVerdict } from './well-formed.js';
import { smallPointSet } from '../small-sets/small-point-set.js';

/** Counts a definition's members one by one, on any small point set in general position. */
export function countExhaustively(definition: Definition, points: readonly Point[]): bigint {
  requireDefinition(definition);
  const set = smallPointSet(points);
  if ('enumerate' in definition) return BigInt(countListed(definition.enumerate(set)));
  return BigInt(
    'graph' in definition ? countGraphs(definition, set) : countHypergraphs(definition, set),
  );
}

function countListed(list: Iterable<unknown>): number {
  const members = iteratorOf(list);
  let count = 0;
  while (!members.next().done) requireWithinBudget(++count);
  return count;
}

function countGraphs({ graph, prune, withHull }: GraphDefinition, points: SmallPointSet): number {
  const { hull } = points;
  const isGiven = (edge: Hyperedge): boolean =>
    withHull === true &&
    hull.some((a, index) => edge.mask === ((1 << a) | (1 << hull[(index + 1) % hull.length])));
  const edges = points.subsets(2).map((pair) => hyperedge(points, pair));
  const free = edges.filter((edge) => !isGiven(edge));
  const drawing = new Drawing(points, free);
  for (const edge of edges.filter(isGiven)) drawing.push(edge);
  return search(drawing, free, graph, prune);
}

function countHypergraphs(definition: HypergraphDefinition, points: SmallPointSet): number {
  const { hypergraph, prune, edgeSizes } = definition;
  const edges = points.all
    .map((index) => index + 1)
    .filter((size) => size >= 2 && (edgeSizes?.includes(size) ?? true))
    .flatMap((size) => points.subsets(size))
    .map((set) => hyperedge(points, set));
  const drawing = new Drawing(points, edges);
  return search(drawing, edges, hypergraph, prune);
}

/** Visits each crossing-free choice of the edges once, and counts those that are accepted. */
function search(
  drawing: Drawing,
  edges: readonly Hyperedge[],
  accept: (view: PlaneHypergraph) => boolean,
  prune?: (view: PlaneHypergraph) => boolean,
): number {
  const { view } = drawing;
  let visited = 0;
  const extend = (open: readonly Hyperedge[], last?: Hyperedge): number => {
    requireWithinBudget(++visited);
    if (prune?.(view)) return 0;
    let count = requireVerdict(accept(view)) ? 1 : 0;
    const compatible: Hyperedge[] = [];
    for (const edge of open) {
      if (last && cross(last, edge)) continue;
      drawing.push(edge);
      count += extend(compatible, edge);
      drawing.pop();
      compatible.push(edge);
    }
    return count;
  };
  return extend(edges);
}

function requireWithinBudget(visited: number): void {
  if (visited <= LIMITS.exhaustiveSteps) return;
  throw new ConowheelError(
    'limit-exceeded',
    `An exhaustive count looks at ${LIMITS.exhaustiveSteps} candidates at most, ` +
      'and this one has more. Use fewer points.',
  );
}
