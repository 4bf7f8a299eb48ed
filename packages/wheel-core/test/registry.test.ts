import { Container } from 'inversify';
import { expect, it } from 'vitest';
import { count, symmetricWheel } from '../src/index.js';
import {
  createRegistry,
  FamilyRegistry,
  pluginModule,
  registryModule,
} from '../src/registry/index.js';

const triangles = {
  id: 'inner-triangles',
  title: 'T',
  anchor: () => 0n,
  delta: (i, j) => BigInt(j - i),
};
const multiples = {
  id: 'multiples',
  title: 'K times the triangles',
  parameter: { name: 'K', min: 1, max: 9 },
  withParameter: (k) => ({ ...triangles, delta: (i, j) => BigInt(k * (j - i)) }),
};
const registryOf = (families) => createRegistry([{ name: './mine.js', families }]);
const registry = registryOf([triangles, multiples]);

it('collects the families of every module in a container, in order', () => {
  const container = new Container();
  container.load(registryModule, pluginModule({ name: 'a', families: multiples }));
  container.load(pluginModule({ name: 'b', families: [triangles] }));
  expect(container.get(FamilyRegistry).registrations).toEqual([
    { entry: multiples, plugin: 'a' },
    { entry: triangles, plugin: 'b' },
  ]);
  expect(container.get(FamilyRegistry).families).toMatchObject([{ id: triangles.id, plugin: 'b' }]);
  expect(createRegistry([]).families).toEqual([]);
});

it('resolves id:K to a family with that id', () => {
  expect(count(symmetricWheel(5), registry.resolve('inner-triangles'))).toBe(5n);
  expect(registry.resolve('multiples:3').id).toBe('multiples:3');
  expect(count(symmetricWheel(5), registry.resolve('multiples:3'))).toBe(15n);
});

it('accepts a family whose functions are methods of a class', () => {
  class Constant {
    id = 'constant';
    title = 'Always seven';
    #value = 7n;
    anchor() {
      return this.#value;
    }
    delta() {
      return 0n;
    }
  }
  expect(count(symmetricWheel(5), registryOf(new Constant()).resolve('constant'))).toBe(7n);
  const made = registryOf({ ...multiples, withParameter: () => new Constant() });
  expect(count(symmetricWheel(5), made.resolve('multiples:2'))).toBe(7n);
});

it.each([
  ['iner-triangle', /Did you mean "inner-triangles"/],
  ['Triangles', /Did you mean "inner-triangles"/],
  ['multiple:4', /Did you mean "multiples:4"/],
  ['constructor', /The families are: inner-triangles, multiples:K/],
  ['multiples', /needs a whole number K .* "multiples:1"/],
  ['multiples:2.5', /needs a whole number K/],
  ['multiples:0', /K of the family "multiples" .* at least 1/],
  ['multiples:10', /the limit is 9/],
  ['inner-triangles:3', /takes no parameter/],
])('refuses the id %s', (id, message) => {
  expect(() => registry.resolve(id)).toThrow(message);
});

it.each([
  [undefined, /has no family/],
  [[], /has no family/],
  [[triangles, null], /family number 2 is null/],
  [() => triangles, /is a function/],
  [{ ...triangles, id: 'a:b' }, /has "a:b" as its id/],
  [{ ...triangles, delta: undefined }, /"inner-triangles" has no delta/],
  [{ ...triangles, anchor: 0n }, /has 0 as its anchor/],
  [{ ...triangles, maxN: '9' }, /as its maxN/],
  [{ ...multiples, parameter: { name: 'K', min: 3, max: 2 } }, /as its parameter/],
  [{ ...multiples, withParameter: undefined }, /has no withParameter/],
  [[triangles, triangles], /"inner-triangles" twice/],
])('names the plugin with a wrong shape: %#', (families, message) => {
  expect(() => registryOf(families)).toThrow(message);
  expect(() => registryOf(families)).toThrow('./mine.js');
});

it('names both plugins of a clash', () => {
  const plugins = ['a.js', 'b.js'].map((name) => ({ name, families: triangles }));
  expect(() => createRegistry(plugins)).toThrow(/plugin b\.js uses the id .* plugin a\.js has/);
});

it.each([
  [() => ({}), /\.\/mine\.js .* "multiples:2" has no anchor/],
  [() => JSON.parse('{'), /"multiples" of the plugin \.\/mine\.js failed in withParameter\(2\)/],
])('checks what a parameter makes: %#', (withParameter, message) => {
  expect(() => registryOf({ ...multiples, withParameter }).resolve('multiples:2')).toThrow(message);
});
