export type { Definition, PlaneGraph, PlaneHypergraph, SmallPointSet } from './definition.js';
