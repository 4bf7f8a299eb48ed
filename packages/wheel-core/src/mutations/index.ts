export { moveW, type Move, type MoveOptions, type Mutation } from './move.js';
export { mutations } from './observe.js';
export type { PathEnds } from './path.js';
