export { families as default } from './families.js';
export { matchings } from './matchings.js';
export { perfectMatchings } from './perfect-matchings.js';
