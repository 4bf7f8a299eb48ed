import { embracingCounts } from '@conowheel/depth-nd';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contractedDiagram } from '../src/gale/gale-diagram.js';
import { drawGaleDiagram } from '../src/index.js';
import { readSvg } from './read-svg.js';

const small = fc.bigInt(-3n, 3n);

test('contracting keeps every embracing set, and leaves no neighbours to merge', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(small, small), { minLength: 1, maxLength: 9 }), (vectors) => {
      const { diameters, centre } = contractedDiagram(vectors);
      const moved = [];
      for (const index of centre) moved[index] = [0, 0];
      diameters.forEach(({ ahead, behind }, k) => {
        for (const index of ahead) moved[index] = [-k, 1];
        for (const index of behind) moved[index] = [k, -1];
      });
      expect(embracingCounts(moved)).toEqual(embracingCounts(vectors));

      const ends = [
        ...diameters.map(({ ahead }) => ahead),
        ...diameters.map(({ behind }) => behind),
      ];
      expect(ends.some((end, k) => end.length + ends.at(k - 1).length === 0)).toBe(false);
    }),
  );
});

test('a disc shows its multiplicity, with its rows', () => {
  const vectors = [
    [9, 1],
    [9, 2],
    [8, 0],
    [-1, 1],
    [-1, -1],
    [0, 0],
    [-1, -2],
  ];
  const { texts, title, caption } = readSvg(drawGaleDiagram(vectors));
  expect(title).toBe('Gale diagram of 7 points in 4 dimensions');
  expect(texts.join(' | ')).toMatch(/3 \| 1–3 .* 1 \| 6 \|/);
  expect(texts.join(' | ')).toContain('2 | 5, 7');
  expect(caption).toContain('apex');
});

test.each([15, 41, 301])('a cyclic polytope with %i vertices keeps all its diameters', (n) => {
  const vectors = Array.from({ length: n }, (_, k) => [(-1) ** k * k, (-1) ** k]);
  const { caption } = readSvg(drawGaleDiagram(vectors));
  expect(caption).toContain(`${n} diameters`);
  expect(caption).toContain(n > 41 ? 'bar' : 'disc');
});
