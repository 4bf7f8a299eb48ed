import { sharedBuffers } from '@conowheel/geometry-kernel';
import type { Cloud } from '../space/cloud.js';
import type { HalfTurn } from './half-turn.js';

/** The points of a cloud in the cells of a half turn. A sector with weight in both cells is mixed. */
export interface Sectors {
  /** By point: its cell. */
  readonly cellOf: Int32Array;
  /** By cell: the weight in it. */
  readonly cells: Int32Array;
  /** Places every point exactly. */
  readonly fill: (cloud: Cloud, halfTurn: HalfTurn) => void;
  /** Lists the points of the mixed sectors, and returns their number. It overwrites `occupied`. */
  readonly listMixed: (points: number, into: Int32Array) => number;
  /**
   * Notes each sector with weight from behind in `occupied`, and returns their number. In `changes` goes
   * the weight from behind less the weight in front, over all earlier sectors.
   */
  readonly scan: (sectors: number) => number;
  readonly occupied: Int32Array;
  readonly changes: Int32Array;
}

export const sectorsFor = sharedBuffers((capacity): Sectors => {
  const cellOf = new Int32Array(capacity);
  const cells = new Int32Array(4 * capacity + 2);
  const occupied = new Int32Array(capacity + 1);
  const changes = new Int32Array(capacity + 1);

  /** From the high parts of the positions; −1 where those are not enough. */
  function place(positions: Float64Array, points: number, halfTurn: HalfTurn): void {
    const { x: queryX, y: queryY, normalX, normalY } = halfTurn;
    const half = halfTurn.sectors / 2;
    // In sectors: an error that shrinks with the vector's length, and room for one that does not.
    const errorTimesLength = 4 * half * (4 + 2 ** -50 * (Math.abs(queryX) + Math.abs(queryY)));
    const clearance = 0.5 - half * 2 ** -45;
    for (let point = 0; point < points; point++) {
      const x = positions[point << 2] - queryX;
      const y = positions[(point << 2) | 2] - queryY;
      const along = normalY * x - normalX * y;
      const height = normalX * x + normalY * y;
      const inverseLength = 1 / (Math.abs(along) + Math.abs(height));
      const isBehind = Number(height < 0);
      const angle = half + ((isBehind << 1) - 1) * along * half * inverseLength;
      const sector = angle | 0;
      const isClear = Math.abs(angle - sector - 0.5) + errorTimesLength * inverseLength < clearance;
      cellOf[point] = isClear ? (sector << 1) | isBehind : -1;
    }
  }

  function fill({ chart, weights }: Cloud, halfTurn: HalfTurn): void {
    const points = weights.length;
    place(chart.positions, points, halfTurn);
    cells.fill(0, 0, 2 * halfTurn.sectors + 2);
    for (let point = 0; point < points; point++) {
      let cell = cellOf[point];
      if (cell < 0) cell = cellOf[point] = halfTurn.exactCell(point);
      cells[cell] += weights[point];
    }
  }

  function listMixed(points: number, into: Int32Array): number {
    let count = 0;
    for (let point = 0; point < points; point++) {
      occupied[count] = point;
      count = (count + Number(cells[cellOf[point] ^ 1] !== 0)) | 0;
    }
    into.set(occupied.subarray(0, count));
    return count;
  }

  function scan(sectors: number): number {
    let count = 0;
    for (let sector = 0, change = 0; sector < sectors; sector++) {
      const fromBehind = cells[(sector << 1) | 1];
      occupied[count] = sector;
      changes[count] = change;
      count = (count + Number(fromBehind !== 0)) | 0;
      change = (change + fromBehind - cells[sector << 1]) | 0;
    }
    return count;
  }

  return { cellOf, cells, fill, listMixed, scan, occupied, changes };
});
