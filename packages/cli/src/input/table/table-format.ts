import type { TextFormat } from '../text-formats.js';

export const tableFormat: TextFormat = {
  name: 'table',
  recognise: () => true,
  parse(text, { delimiter = text.includes(',') ? ',' : ' ' }) {
    const split = (row: string): string[] =>
      row
        .split(delimiter === ' ' ? /\s+/ : delimiter)
        .map((cell) => cell.replaceAll('"', '').trim());
    const records = text
      .split('\n')
      .flatMap((row, index) => (row.trim() ? [{ line: index + 1, cells: split(row.trim()) }] : []));
    return records[0]?.cells.some((cell) => /\d/.test(cell) && !/^[a-z]/i.test(cell))
      ? { records }
      : { headings: records[0]?.cells, records: records.slice(1) };
  },
};
