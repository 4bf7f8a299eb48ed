import type { IntegerPoint } from '@conowheel/geometry-kernel';
import type { RationalPoint } from './chart.js';
import type { Cloud } from './cloud.js';
import { completionBound } from './quotient.js';
import { Vectors } from './vectors.js';

/** The vectors from a query to the points of a cloud. */
export class View extends Vectors {
  /** By id: the cloud's point that the vector leads to. */
  readonly pointOf: Int32Array;
  private query: RationalPoint;

  constructor(readonly cloud: Cloud) {
    super(cloud.points.length, cloud.chart.dimension);
    this.pointOf = Int32Array.from(cloud.points.keys());
    this.query = { numerators: [], denominator: 1n };
    this.completion = completionBound(this.dimension, cloud.chart.latticeStep);
  }

  /** @param order The points to number 0, 1, 2, …; by default the cloud's order. */
  lookFrom(query: RationalPoint, order?: ArrayLike<number>): void {
    const { coordinates, dimension, weights, pointOf } = this;
    const { chart, weights: copies } = this.cloud;
    const { latticeScale, positions } = chart;
    const { high, low } = positions;
    const { high: queryHigh, low: queryLow } = chart.locate(query);
    // The positions' own errors. A point that is much further out is covered by its distance.
    const positionError = 4 + 2 ** -102 * Math.max(0, ...queryHigh.map(Math.abs));
    this.query = query;
    this.reset(Number(query.denominator));
    for (let id = 0; id < weights.length; id++) {
      const point = (pointOf[id] = order ? order[id] : id);
      let largest = 0;
      for (let axis = 0, at = point * dimension; axis < dimension; axis++, at++) {
        const difference = high[at] - queryHigh[axis] + (low[at] - queryLow[axis]);
        coordinates[id * dimension + axis] = difference;
        largest = Math.max(largest, Math.abs(difference));
      }
      const error = positionError + 2 ** -51 * largest;
      weights[id] = this.normalise(id, largest, error, latticeScale) ? copies[point] : 0;
    }
  }

  protected computeExact(id: number): IntegerPoint {
    const { chart, points } = this.cloud;
    return chart.difference(points[this.pointOf[id]], this.query);
  }
}
