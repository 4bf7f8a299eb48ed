import { ConowheelError } from '@conowheel/geometry-kernel';
import type { Grid, TextRecord } from '../grid.js';
import { quote } from '../phrases.js';
import type { TextFormat } from '../text-formats.js';
import { NEEDS_POINTS, ONLY_POINTS, toPoint } from './homogeneous.js';
import { formatError, requireRowCount, rowsOfWidth, SAMPLE_LENGTH, wordsByLine } from './lines.js';

const MARK =
  /^[ \t]*([hv]-representation\b|begin\s+(\d+|\*+)[ \t]+\d+[ \t]+(integer|rational|real)\b)/im;
/** lrs writes `*****` for a number of rows that it does not know yet, and `V#1 …` for a cobasis. */
const COMMENT = /^\s*(\*(?!\*{4}\s+\d)|[VF]#\d).*|#.*/s;
const SIZES = /^(\d+|\*{5}) ([1-9]\d*)( (integer|rational|real))?$/i;
const LINEARITY = /^(linearity|equality|partial_enum)$/;

/** The V-representations of cdd and lrs. */
export const cddFormat: TextFormat = {
  name: 'cdd',
  recognise: (text) => MARK.test(text.slice(0, SAMPLE_LENGTH)),
  parse,
};

function parse(text: string): Grid {
  const lines = [...wordsByLine(text, COMMENT)];
  const begins = lines.filter((line) => keyword(line) === 'begin');
  const begin = lines.indexOf(begins[0]);
  const end = lines.findIndex((line, at) => at > begin && keyword(line) === 'end');
  requirePolytope(lines);
  if (begins.length > 1) {
    throw formatError(begins[1].line, 'begins a second list of points; keep one in each file.');
  }
  if (begin < 0 || end < 0) {
    const missing = begin < 0 ? 'begin' : 'end';
    throw new ConowheelError('invalid-format', `There is no line "${missing}"; is the file whole?`);
  }
  const opening = { ...lines[begin], cells: lines[begin].cells.slice(1) };
  const [sizes = opening, ...body] = lines.slice(begin + 1, end);
  if (opening.cells.length === 0) return readMatrix(sizes, body);
  return readMatrix(opening, lines.slice(begin + 1, end));
}

function readMatrix({ line, cells }: TextRecord, body: readonly TextRecord[]): Grid {
  const match = SIZES.exec(cells.join(' '));
  if (!match) {
    const expected = 'the numbers of rows and columns, as in "8 4 rational"';
    throw formatError(line, `is ${quote(cells.join(' '))}; expected ${expected}.`);
  }
  const rows = rowsOfWidth(body, Number(match[2]));
  if (!match[1].startsWith('*')) requireRowCount(rows, line, Number(match[1]));
  return { records: rows.map((row) => toPoint(row, 0)) };
}

/** Refuses inequalities, which is what the format holds unless it says otherwise, and lines. */
function requirePolytope(lines: readonly TextRecord[]): void {
  const inequalities = lines.find((line) => keyword(line) === 'h-representation');
  if (inequalities) {
    throw formatError(inequalities.line, `starts an H-representation. ${NEEDS_POINTS}`);
  }
  // `hull` is the older way to say so, and the one that rbox writes.
  if (!lines.some((line) => ['v-representation', 'hull'].includes(keyword(line)))) {
    throw new ConowheelError(
      'invalid-format',
      'To cdd and lrs this is an H-representation. If the rows are points, put a line ' +
        '"V-representation" before "begin".',
    );
  }
  const linearity = lines.find((line) => LINEARITY.test(keyword(line)) && line.cells[1] !== '0');
  if (linearity) {
    throw formatError(linearity.line, `declares a linearity, a whole line. ${ONLY_POINTS}`);
  }
}

function keyword({ cells }: TextRecord): string {
  return cells[0].toLowerCase();
}
