export { families as default } from './families.js';
export { triangulations } from './triangulations.js';
export { pointedPseudoTriangulations, pseudoTriangulations } from './pseudo-triangulations.js';
