import type { TextFormat } from '../text-formats.js';
import { arrange } from './arrange.js';
import { parseTree, type Branch } from './tree.js';

const SAMPLE_LENGTH = 10_000;
const COMMENT_LINES = /^\s*(#|\/\/).*/gm;
const OPENING = /^\s*(\w+ *= *)?((np\.|numpy\.)?array\()?[[({]/;
/** Tables that open with a bracket: R's printed matrix, and a heading such as `[Na]` or `(a) x`. */
const BRACKETED_HEADING = /^\s*(\[,1\]|[[(][\p{L} ][^[\](){},"']*[\])])/u;

/** JSON and JSON Lines, and points pasted as `(1, 2)` or as a language prints its lists. */
export const jsonFormat: TextFormat = {
  name: 'json',
  recognise(text) {
    const top = text.trimStart().slice(0, SAMPLE_LENGTH).replace(COMMENT_LINES, '');
    return OPENING.test(top) && !BRACKETED_HEADING.test(top);
  },
  parse(text, { header }) {
    const values = parseTree(text);
    return arrange(
      values.length === 1 ? (values[0] as Branch) : { line: 1, items: values },
      header,
    );
  },
};
