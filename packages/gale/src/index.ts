export { galeDual, type GaleDual } from './gale-dual.js';
