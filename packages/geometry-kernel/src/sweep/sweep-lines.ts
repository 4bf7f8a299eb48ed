import { DIRECTION_ERROR, directionOf } from '../direction.js';
import type { IntegerPoint } from '../integer-points.js';
import { sign } from '../integer.js';
import { startSweep } from './radial-sweep.js';

/** A line through the origin, directed at an angle in [0, π). */
export interface SweptLine {
  /** The indices of the vectors on the line that point along it. */
  readonly ahead: number[];
  /** The indices of those that point against it. */
  readonly behind: number[];
  /** The numbers of vectors strictly on its two sides. */
  readonly left: number;
  readonly right: number;
}

/** The lines that planar vectors span, by angle. Zero vectors are on no line and on no side. */
export function sweepLines(vectors: readonly IntegerPoint[]): SweptLine[] {
  const sweep = startSweep(vectors.length);
  const added = [...vectors.keys()].filter((index) => {
    const direction = directionOf(vectors[index]);
    return direction && sweep.add(index, direction[0], direction[1], DIRECTION_ERROR, 1);
  });
  const lines = new Array<SweptLine>(
    sweep.run((a, b) => sign(vectors[a][0] * vectors[b][1] - vectors[a][1] * vectors[b][0])),
  );
  for (const index of added) {
    const left = sweep.left(index);
    const line = (lines[sweep.lineOf[index]] ??= {
      ahead: [],
      behind: [],
      left,
      right: sweep.offLine(index) - left,
    });
    line[sweep.signedWeights[index] > 0 ? 'ahead' : 'behind'].push(index);
  }
  return startAtAxis(lines, vectors);
}

/** The sweep starts only near the x-axis, so a few lines at one end may belong at the other. */
function startAtAxis(lines: SweptLine[], vectors: readonly IntegerPoint[]): SweptLine[] {
  const isUpper = ([x, y]: IntegerPoint): boolean => y > 0n || (y === 0n && x > 0n);
  const pointsUp = ({ ahead, behind }: SweptLine): boolean =>
    ahead.length > 0 ? isUpper(vectors[ahead[0]]) : !isUpper(vectors[behind[0]]);
  const reverse = ({ ahead, behind, left, right }: SweptLine): SweptLine => {
    return { ahead: behind, behind: ahead, left: right, right: left };
  };
  const from = lines.findIndex(pointsUp);
  if (from < 0) return lines.map(reverse);
  const to = lines.findLastIndex(pointsUp) + 1;
  return [
    ...lines.slice(to).map(reverse),
    ...lines.slice(from, to),
    ...lines.slice(0, from).map(reverse),
  ];
}
