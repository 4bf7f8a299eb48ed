import { sign, type ExactTurn, type RadialSweep } from '@conowheel/geometry-kernel';
import type { RationalPoint } from './chart.js';
import type { Cloud } from './cloud.js';
import { DIFFERENCE_ERROR, View } from './view.js';

/** A normal is a vector of integers divided by this, and so exact both ways. */
const UNIT = 2 ** 30;

/** A view of the plane, where one sweep is a whole query and storing the vectors would double it. */
export class PlaneView extends View {
  private readonly turn: ExactTurn;

  constructor(cloud: Cloud) {
    super(cloud);
    this.turn = this.exactTurn((id) => this.scaleOf(this.x(id), this.y(id)));
  }

  /**
   * Lists in `ids` the vectors behind a line through the query that faces the middle of the data, and
   * returns their number. It is the smaller side, as a rule.
   */
  findBehind(query: RationalPoint, ids: Int32Array): number {
    const { high } = this.cloud.chart.positions;
    const [queryX, queryY] = this.moveTo(query).high;
    const size = Math.abs(queryX) + Math.abs(queryY);
    const normalX = Math.trunc((-queryX / size) * UNIT) / UNIT || 1 / UNIT;
    const normalY = Math.trunc((-queryY / size) * UNIT) / UNIT || 1 / UNIT;
    // The low parts are left out here; they are below 2^−53 of the high ones.
    const commonError = 4 + DIFFERENCE_ERROR * size;
    let count = 0;
    for (let id = 0; id < ids.length; id++) {
      const x = high[2 * id] - queryX;
      const y = high[2 * id + 1] - queryY;
      const height = normalX * x + normalY * y;
      const isClear =
        Math.abs(height) > commonError + 2 * DIFFERENCE_ERROR * (Math.abs(x) + Math.abs(y));
      ids[count] = id;
      count += isClear ? Number(height < 0) : Number(this.isBehind(id, normalX, normalY));
    }
    return count;
  }

  /** Sweeps about the query. If the sweep will be asked only about some vectors, name them. */
  sweepFrom(query: RationalPoint, sweep: RadialSweep, focus: Int32Array = new Int32Array()): void {
    const { weights } = this;
    const { high, low } = this.cloud.chart.positions;
    const from = this.moveTo(query);
    const [highX, highY, lowX, lowY] = [from.high[0], from.high[1], from.low[0], from.low[1]];
    for (let at = 0; at < focus.length; at++) {
      const [x, y] = [this.x(focus[at]), this.y(focus[at])];
      sweep.focusOn(x, y, this.errorOf(x, y));
    }
    weights.set(this.cloud.weights);
    const positionError = from.error;
    for (let id = 0; id < weights.length; id++) {
      const x = high[2 * id] - highX + (low[2 * id] - lowX);
      const y = high[2 * id + 1] - highY + (low[2 * id + 1] - lowY);
      const error = positionError + DIFFERENCE_ERROR * (Math.abs(x) + Math.abs(y));
      if (sweep.add(id, x, y, error, weights[id])) continue;
      if (!this.addExactly(id, this.scaleOf(x, y), sweep)) weights[id] = 0;
    }
    sweep.run(this.turn);
  }

  /** A vector on the line itself takes the side of its x, which is never 0 there unless it is zero. */
  private isBehind(id: number, normalX: number, normalY: number): boolean {
    const [x, y] = this.exact(id);
    return (sign(BigInt(normalX * UNIT) * x + BigInt(normalY * UNIT) * y) || sign(x)) < 0;
  }

  private x(id: number): number {
    return this.difference(id, 0);
  }

  private y(id: number): number {
    return this.difference(id, 1);
  }

  private errorOf(x: number, y: number): number {
    return this.position.error + DIFFERENCE_ERROR * (Math.abs(x) + Math.abs(y));
  }

  private scaleOf(x: number, y: number): number {
    return this.cloud.chart.latticeScale * (Math.abs(x) + Math.abs(y) + 2 * this.errorOf(x, y));
  }
}
