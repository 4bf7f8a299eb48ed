import { drawDepth, type PictureOptions } from '@conowheel/explorer';
import type { InputOptions } from '../input/options.js';
import { withFileRows } from '../input/point-table.js';
import { readPoints } from '../input/read-points.js';

export async function depthPicture(
  file: string,
  options: PictureOptions & InputOptions,
): Promise<string> {
  const table = await readPoints(file, options);
  const { columns, rows, labels } = table;
  return withFileRows(table, (points) =>
    drawDepth(points, { title: options.title, columns, rows, labels }),
  );
}
