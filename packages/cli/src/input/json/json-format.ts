import type { TextFormat } from '../text-formats.js';

export const jsonFormat: TextFormat = {
  name: 'json',
  recognise: (text) => /^\s*\[/.test(text),
  parse: (text) => ({
    records: [...text.matchAll(/\[([^[\]]*)\]/g)].map(([, row], index) => ({
      line: index + 1,
      cells: row.split(',').map((cell) => cell.replaceAll('"', '').trim()),
    })),
  }),
};
