import type { Grid } from './grid.js';
import type { InputOptions } from './options.js';
import { jsonFormat } from './json/json-format.js';
import { cddFormat } from './polytope/cdd-format.js';
import { polymakeFormat } from './polytope/polymake-format.js';
import { qhullFormat } from './polytope/qhull-format.js';
import { topcomFormat } from './polytope/topcom-format.js';
import { tableFormat } from './table/table-format.js';

export interface TextFormat {
  /** What `--input-format` calls it. */
  readonly name: string;
  /** Whether the text, whose lines all end in `\n`, is in this format. Must be quick. */
  readonly recognise: (text: string, path: string) => boolean;
  /** The reader puts the file's name before the message of any error thrown here. */
  readonly parse: (text: string, options: InputOptions) => Grid;
}

/** The first format that recognises a text parses it. The last one recognises anything. */
export const TEXT_FORMATS: readonly TextFormat[] = [
  cddFormat,
  polymakeFormat,
  topcomFormat,
  qhullFormat,
  jsonFormat,
  tableFormat,
];
