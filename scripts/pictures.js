// Draws the README's pictures afresh.
import { run } from './workspace.js';

const PICTURES = {
  cells: 'cells --symmetric 9 --family triangulations',
  depth: 'depth examples/iris.csv --columns Sepal.Length,Sepal.Width',
};

for (const [name, picture] of Object.entries(PICTURES)) {
  run(`npm start --silent -- plot ${picture} -o docs/pictures/${name}.svg`, false);
}
