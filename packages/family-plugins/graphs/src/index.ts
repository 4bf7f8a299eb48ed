export { families as default } from './families.js';
export { planeGraphs } from './plane-graphs.js';
export { connectedGraphs } from './connected-graphs.js';
export { spanningCycles } from './spanning-cycles.js';
