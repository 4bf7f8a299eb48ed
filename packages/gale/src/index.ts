export { countFacets } from './count-facets.js';
export { countFaces, type FaceCounts } from './count-faces.js';
export { galeDual, type GaleDual } from './gale-dual.js';
export { listFacets } from './list-facets.js';
export { pointsFromGaleDiagram } from './realise.js';
export { hullVertices } from './vertices.js';
export type { WorkOptions } from './work.js';
