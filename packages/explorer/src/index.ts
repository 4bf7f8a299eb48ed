export { drawCells } from './cells/draw-cells.js';
export { depthQueries } from './depth/depth-queries.js';
export { drawDepth, type DepthPictureOptions } from './depth/draw-depth.js';
export { drawGaleDiagram } from './gale/draw-gale-diagram.js';
export type { RowOptions } from './row-numbers.js';
export type { PictureOptions } from './svg/figure.js';
export { drawOrderTypes } from './wheel/draw-order-types.js';
export { drawWheel } from './wheel/draw-wheel.js';
export type { WheelInput } from './wheel/placed-wheel.js';
