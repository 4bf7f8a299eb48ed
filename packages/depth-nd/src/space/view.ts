import type { ExactTurn, IntegerPoint, RadialSweep } from '@conowheel/geometry-kernel';
import type { Positions, RationalPoint } from './chart.js';
import type { Cloud } from './cloud.js';
import { completionBound } from './quotient.js';
import { Vectors } from './vectors.js';

/** The roundings of a difference of positions, relative to its size. */
const DIFFERENCE_ERROR = 2 ** -51;

/** The vectors from a query to the points of a cloud. */
export class View extends Vectors {
  /** By id: the cloud's point that the vector leads to. */
  readonly pointOf: Int32Array;
  private query: RationalPoint;
  private readonly planeTurn: ExactTurn;

  constructor(readonly cloud: Cloud) {
    super(cloud.points.length, cloud.chart.dimension);
    this.pointOf = Int32Array.from(cloud.points.keys());
    this.query = { numerators: [], denominator: 1n };
    this.planeTurn = this.turnWithin(this.scales, 1);
    this.completion = completionBound(this.dimension, cloud.chart.latticeStep);
  }

  /** @param order The points to number 0, 1, 2, …; by default the cloud's order. */
  lookFrom(query: RationalPoint, order?: ArrayLike<number>): void {
    const { coordinates, dimension, weights, pointOf } = this;
    const { chart, weights: copies } = this.cloud;
    const { latticeScale, positions } = chart;
    const { high, low } = positions;
    const { high: queryHigh, low: queryLow, error: positionError } = this.moveTo(query);
    for (let id = 0; id < weights.length; id++) {
      const point = (pointOf[id] = order ? order[id] : id);
      let largest = 0;
      for (let axis = 0, at = point * dimension; axis < dimension; axis++, at++) {
        const difference = high[at] - queryHigh[axis] + (low[at] - queryLow[axis]);
        coordinates[id * dimension + axis] = difference;
        largest = Math.max(largest, Math.abs(difference));
      }
      const error = positionError + DIFFERENCE_ERROR * largest;
      weights[id] = this.normalise(id, largest, error, latticeScale) ? copies[point] : 0;
    }
  }

  /** `lookFrom` in the plane and `sweepWith`, in one pass. It never follows one with an order. */
  sweepFrom(query: RationalPoint, sweep: RadialSweep): void {
    const { weights, scales } = this;
    const { latticeScale, positions } = this.cloud.chart;
    const { high, low } = positions;
    const from = this.moveTo(query);
    const [highX, highY, lowX, lowY] = [from.high[0], from.high[1], from.low[0], from.low[1]];
    const positionError = from.error;
    weights.set(this.cloud.weights);
    for (let id = 0; id < weights.length; id++) {
      const x = high[2 * id] - highX + (low[2 * id] - lowX);
      const y = high[2 * id + 1] - highY + (low[2 * id + 1] - lowY);
      const size = Math.abs(x) + Math.abs(y);
      const error = positionError + DIFFERENCE_ERROR * size;
      scales[id] = latticeScale * (size + 2 * error);
      if (sweep.add(id, x, y, error, weights[id])) continue;
      if (!this.addExactly(id, scales[id], sweep)) weights[id] = 0;
    }
    sweep.run(this.planeTurn);
  }

  protected computeExact(id: number): IntegerPoint {
    const { chart, points } = this.cloud;
    return chart.difference(points[this.pointOf[id]], this.query);
  }

  /** The query's position, and a bound on the errors of it and of any position that is not far off. */
  private moveTo(query: RationalPoint): Positions & { error: number } {
    const { high, low } = this.cloud.chart.locate(query);
    this.query = query;
    this.reset(Number(query.denominator));
    return { high, low, error: 4 + 2 ** -102 * Math.max(0, ...high.map(Math.abs)) };
  }
}
