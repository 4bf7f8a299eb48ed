export { countExhaustively } from './exhaustive.js';
