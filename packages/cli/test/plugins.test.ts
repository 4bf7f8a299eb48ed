import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { conowheel, conowheelJson, refusal, scratchFolder } from './run-cli.js';

const FOUR_FIELDS = `id: 'mine', title: 'Mine', anchor: () => 0n, delta: (i, j) => BigInt(j - i)`;
const DEFINITION = `definition: { enumerate: (p) => p.subsets(3).filter((set) => p.encloses(set, p.w)) }`;
const plugin = (...fields) => `export default { ${fields.join(', ')} };`;

function project(files) {
  const cwd = scratchFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  return { cwd };
}

const esmOnly = (folder) => ({
  [`${folder}/package.json`]: JSON.stringify({
    name: '@some/mine',
    type: 'module',
    exports: { '.': { import: './lib/main.js' } },
  }),
  [`${folder}/lib/main.js`]: plugin(FOUR_FIELDS),
});

describe('--plugin', () => {
  it.each([
    ['./a #1.mjs', { 'a #1.mjs': plugin(FOUR_FIELDS) }],
    [
      'mine.cjs',
      { 'mine.cjs': `exports.__esModule = true; exports.default = [{ ${FOUR_FIELDS} }]` },
    ],
    ['@some/mine', esmOnly('node_modules/@some/mine')],
    ['./work', esmOnly('work')],
    ['old', { 'node_modules/old/index.js': `module.exports = { ${FOUR_FIELDS} }` }],
  ])("finds %s from the user's folder, once", (specifier, files) => {
    const args = ['count', '--symmetric', '7', '--plugin', specifier, '--plugin', specifier];
    expect(conowheelJson([...args, '--family', 'mine'], project(files)).counts).toEqual({
      mine: '14',
    });
  });

  it.each([
    ['./absent.mjs', '', 'there is no file'],
    ['absent-package', '', 'no such package'],
    ['./p.mjs', 'export default {', 'SyntaxError'],
    ['./p.mjs', "import 'absent-package'", "Cannot find package 'absent-package'"],
    ['./p.mjs', "throw 'at once'", 'at once'],
    ['./p.mjs', 'export const family = {}', 'default export'],
    ['./p.mjs', plugin(FOUR_FIELDS, 'delta: 3'), 'has 3 as its delta'],
    ['./p.mjs', plugin(FOUR_FIELDS, 'anchor: () => 0'), 'expected a bigint'],
    ['./p.mjs', plugin(FOUR_FIELDS, "id: 'forests'"), 'uses the id "forests"'],
    ['./p.mjs', plugin(FOUR_FIELDS, "delta() { throw new Error('later') }"), 'delta(0, 5): later'],
  ])('names %s when it is %j', (specifier, source, reason) => {
    const args = ['count', '--symmetric', '7', '--plugin', specifier, '--family', 'mine'];
    const message = refusal(args, project({ 'p.mjs': source }));
    expect(message).toContain(`plugin ${specifier}`);
    expect(message).toContain(reason);
  });

  it.each([
    'extremes 7 --family mine',
    'compare --convex 7 --symmetric 7 --family mine',
    'mutations --symmetric 7 --family mine --json',
    'frequency-vectors 7 --family mine',
    'plot cells --symmetric 7 --family mine',
    'explore',
    'count --convex 5 --family mine --exhaustive',
    'verify',
    'verify --table',
  ])('is named when it throws in %s', (line) => {
    const source = plugin(FOUR_FIELDS, 'anchor: () => oops', 'definition: { graph: () => oops }');
    const args = [...line.split(' '), '--plugin', './p.mjs'];
    const { status, stderr } = conowheel(args, project({ 'p.mjs': source }));
    expect(status).toBe(2);
    expect(stderr).toMatch(/^error: The family "mine" of the plugin \.\/p\.mjs failed in .*oops/);
  });

  it('adds to the list of families', () => {
    const where = project({ 'p.mjs': plugin(FOUR_FIELDS) });
    const { families } = conowheelJson(['families', '--plugin', 'p.mjs'], where);
    expect(families.at(-1)).toEqual({ id: 'mine', title: 'Mine', plugin: 'p.mjs' });
    expect(conowheel(['families']).stdout).toMatch(/^embracing-sets:K +Sets .*K ≥ 3/m);
  });
});

describe('verify', () => {
  const verify = (source, ...flags) =>
    conowheel(['verify', '--plugin', './p.mjs', ...flags], project({ 'p.mjs': source }));

  it("passes the tutorial's family", () => {
    expect(conowheelJson(['verify', '--plugin', 'examples/polygons.mjs', '--max-n', '6'])).toEqual({
      families: [{ id: 'polygons', orderTypes: 15 }],
      passed: true,
    });
  });

  it('exits with 1 on a wrong δ, and shows it with the set and both counts', () => {
    const wrong = plugin(FOUR_FIELDS, DEFINITION, 'delta: (i, j) => BigInt(j * j - i * i)');
    const { status, stdout } = verify(wrong);
    expect(status).toBe(1);
    expect(stdout).toContain('mine (./p.mjs): delta(0, 2) is 4, but should be 2.');
    expect(stdout).toMatch(/counts 2, but the formula gives 4.*\n( +\(-?\d+, -?\d+\)){5}\n/);
  });

  it('says when there was no definition, and when the id is taken', () => {
    const { status, stdout, stderr } = verify(plugin(FOUR_FIELDS, "id: 'forests'"));
    expect([status, stdout]).toEqual([0, expect.stringContaining('no definition')]);
    expect(stderr).toContain('./p.mjs uses the id "forests"');
  });

  it('prints the anchor and δ of a definition alone', () => {
    expect(verify(plugin("id: 'mine'", DEFINITION), '--max-n', '5', '--csv').stdout).toBe(
      'family,n,anchor,"delta(0, n-2)","delta(1, n-3)"\n' +
        'mine,2,0,,\nmine,3,0,1,\nmine,4,0,2,\nmine,5,0,3,1\n',
    );
  });

  it('exits with 1 on a definition that no formula fits', () => {
    const sides = `({ hull, encloses, w }) =>
      hull.filter((a, k) => hull.some((c) => encloses([a, hull.at(k - 1), c], w)))`;
    const { status, stderr } = verify(plugin(`definition: { enumerate: ${sides} }`));
    expect([status, stderr]).toEqual([1, expect.stringContaining('frequency vector alone')]);
  });
});
