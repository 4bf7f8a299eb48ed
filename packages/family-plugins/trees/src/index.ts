export { families as default } from './families.js';
export { spanningTrees } from './spanning-trees.js';
export { spanningPaths } from './spanning-paths.js';
export { forests } from './forests.js';
