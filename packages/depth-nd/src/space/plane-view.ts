import { sign, type ExactTurn, type RadialSweep } from '@conowheel/geometry-kernel';
import type { RationalPoint } from './chart.js';
import type { Cloud } from './cloud.js';
import { DIFFERENCE_ERROR, View } from './view.js';

/** A normal is a vector of integers divided by this, and so exact both ways. */
const UNIT = 2 ** 30;

/** A view of the plane, where one sweep is a whole query and storing the vectors would double it. */
export class PlaneView extends View {
  readonly turn: ExactTurn;

  constructor(cloud: Cloud) {
    super(cloud);
    this.turn = this.exactTurn((id) => this.scaleOf(id));
  }

  /**
   * Adds the vectors from a query to a sweep. It also lists in `behind` those behind a line that faces
   * the middle of the data, the smaller side as a rule, and returns their number.
   */
  addTo(sweep: RadialSweep, query: RationalPoint, behind: Int32Array): number {
    const { positions } = this.cloud.chart;
    const { weights } = this.cloud;
    this.moveTo(query);
    // Not destructured: values from an iterator stay boxed, and would be unboxed in every round.
    const highX = this.position[0];
    const lowX = this.position[1];
    const highY = this.position[2];
    const lowY = this.position[3];
    const distance = Math.abs(highX) + Math.abs(highY);
    const normalX = Math.trunc((-highX / distance) * UNIT) / UNIT || 1 / UNIT;
    const normalY = Math.trunc((-highY / distance) * UNIT) / UNIT || 1 / UNIT;
    const commonError = this.positionError;
    const relativeError = DIFFERENCE_ERROR;
    let count = 0;
    for (let id = 0; id < weights.length; id++) {
      const x = positions[4 * id] - highX + (positions[4 * id + 1] - lowX);
      const y = positions[4 * id + 2] - highY + (positions[4 * id + 3] - lowY);
      const error = commonError + relativeError * (Math.abs(x) + Math.abs(y));
      const height = normalX * x + normalY * y;
      behind[count] = id;
      if (Math.abs(height) > 2 * error && sweep.add(id, x, y, error, weights[id])) {
        count += Number(height < 0);
      } else if (this.addExactly(id, this.scaleOf(id), weights[id], sweep)) {
        count += Number(this.isBehind(id, normalX, normalY));
      }
    }
    return count;
  }

  /** A vector on the line itself takes the side of its x, which is not 0 there. */
  private isBehind(id: number, normalX: number, normalY: number): boolean {
    const [x, y] = this.exact(id);
    return (sign(BigInt(normalX * UNIT) * x + BigInt(normalY * UNIT) * y) || sign(x)) < 0;
  }

  private scaleOf(id: number): number {
    const length = Math.abs(this.difference(id, 0)) + Math.abs(this.difference(id, 1));
    return this.cloud.chart.latticeScale * (1.001 * length + 2 * this.positionError);
  }
}
