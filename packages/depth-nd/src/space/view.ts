import type { IntegerPoint } from '@conowheel/geometry-kernel';
import type { Positions, RationalPoint } from './chart.js';
import type { Cloud } from './cloud.js';
import { completionBound, larger, Vectors } from './vectors.js';

/** The roundings of a difference of positions, relative to its size. */
export const DIFFERENCE_ERROR = 2 ** -51;

/** The query's position, and a bound on its error plus that of any position not far from it. */
type QueryPosition = Positions & { readonly error: number };

/** The vectors from a query to the points of a cloud. */
export class View extends Vectors {
  protected position: QueryPosition = {
    high: new Float64Array(),
    low: new Float64Array(),
    error: 0,
  };
  /** By id: the cloud's point that the vector leads to. */
  private readonly pointOf: Int32Array;
  private query: RationalPoint = { numerators: [], denominator: 1n };

  constructor(readonly cloud: Cloud) {
    super(cloud.points.length, cloud.chart.dimension);
    this.pointOf = Int32Array.from(cloud.points.keys());
    this.completion = completionBound(this.dimension, cloud.chart.latticeStep);
  }

  /** @param order The points to number 0, 1, 2, …; by default the cloud's order. */
  lookFrom(query: RationalPoint, order?: ArrayLike<number>): void {
    const { coordinates, dimension, weights, pointOf } = this;
    const { chart, weights: copies } = this.cloud;
    const positionError = this.moveTo(query).error;
    for (let id = 0; id < weights.length; id++) {
      const point = (pointOf[id] = order ? order[id] : id);
      let largest = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const difference = (coordinates[id * dimension + axis] = this.difference(point, axis));
        largest = larger(largest, Math.abs(difference));
      }
      const error = positionError + DIFFERENCE_ERROR * largest;
      weights[id] = this.normalise(id, largest, error, chart.latticeScale) ? copies[point] : 0;
    }
  }

  protected computeExact(id: number): IntegerPoint {
    const { chart, points } = this.cloud;
    return chart.difference(points[this.pointOf[id]], this.query);
  }

  protected moveTo(query: RationalPoint): QueryPosition {
    const { high, low } = this.cloud.chart.locate(query);
    this.query = query;
    this.reset(Number(query.denominator));
    return (this.position = {
      high,
      low,
      error: 4 + 2 ** -102 * Math.max(0, ...high.map(Math.abs)),
    });
  }

  /** One coordinate of the vector to a point, in the chart's own scale. */
  protected difference(point: number, axis: number): number {
    const { high, low } = this.cloud.chart.positions;
    const at = point * this.dimension + axis;
    return high[at] - this.position.high[axis] + (low[at] - this.position.low[axis]);
  }
}
