import { countCrossings } from '@conowheel/depth-nd';
import { expect, test } from 'vitest';
import { randomRows, toCsv } from './random-rows.js';
import { conowheel, conowheelJson, refusal, scratchFolder } from './run-cli.js';

test('a triangle about a point', () => {
  const input = '0,0\n6,0\n0,6\n1,2\n';
  expect(conowheelJson(['crossings', '-', '--wheels', '3'], { input })).toEqual({
    n: 4,
    crossings: '0',
    convexQuadruples: '0',
    nonConvexQuadruples: '1',
    jEdges: ['3', '6', '3'],
    wheels: { k: 3, count: '1' },
    points: [
      [1, 0, 2],
      [1, 0, 2],
      [1, 0, 2],
      [3, 0, 0],
    ].map((frequencyVector, at) => ({ row: at + 1, frequencyVector })),
  });
});

test('threads give the library’s count, and name three points on a line by their rows', () => {
  const rows = randomRows(3200, 2, 1e12);
  const { crossings } = conowheelJson(['crossings', '-', '--threads', '2'], { input: toCsv(rows) });
  expect(crossings).toBe(String(countCrossings(rows).crossings));
  const input = `x,y\nNA,1\n1,1\n2,2\n${toCsv(rows)}3,3\n`;
  expect(refusal(['crossings', '-', '--drop-missing'], { input })).toContain(
    'Rows 2, 3 and 3204 lie on one line',
  );
});

test('a file of the order type database gives a line for each set', () => {
  const sets = Uint8Array.from([0, 0, 9, 0, 9, 9, 0, 9, 0, 0, 255, 0, 0, 255, 10, 20]);
  const cwd = scratchFolder({ 'otypes04.b08': sets });
  expect(conowheel(['crossings', 'otypes04.b08', '--csv'], { cwd }).stdout.split('\n')).toEqual([
    'set,points,crossings,convex quadruples,non-convex quadruples,j-edges',
    '1,4,1,1,0,4 4 4',
    '2,4,0,0,1,3 6 3',
    '',
  ]);
});
