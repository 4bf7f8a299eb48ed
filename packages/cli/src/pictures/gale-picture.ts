import { drawGaleDiagram, type PictureOptions } from '@conowheel/explorer';
import { galeDual } from '@conowheel/gale';
import { ConowheelError } from '@conowheel/geometry-kernel';
import type { InputOptions } from '../input/options.js';
import { withFileRows } from '../input/point-table.js';
import { readPoints } from '../input/read-points.js';

export async function galePicture(
  file: string,
  options: PictureOptions & InputOptions,
): Promise<string> {
  const table = await readPoints(file, options);
  const { dimension, vectors } = withFileRows(table, galeDual);
  const n = vectors.length;
  if (n !== dimension + 3) {
    throw new ConowheelError(
      'dimension-mismatch',
      `A Gale diagram is planar only for d + 3 points in d dimensions, but here n = ${n} and ` +
        `d = ${dimension}. \`conowheel gale\` prints the dual of any points.`,
    );
  }
  return drawGaleDiagram(vectors, { title: options.title, rows: table.rows });
}
