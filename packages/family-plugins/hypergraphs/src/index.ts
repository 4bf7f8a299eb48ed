export { families as default } from './families.js';
export { embracingTriangles, embracingSets } from './embracing-sets.js';
export { uniformHypergraphs } from './uniform-hypergraphs.js';
