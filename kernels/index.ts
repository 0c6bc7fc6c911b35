// The hottest loops, in AssemblyScript. `npm run kernels` compiles them into src/core/geometry/kernels.json.
//
// Memory is freed only all at once or back to a mark, and no index is checked. An array that crosses to or
// from the host is a StaticArray, whose address is that of its first value.
export { countPoints, createSurface, cutSite, forgetSite } from './accessible-surface';
export { createGrid, searchGrid } from './cell-grid';
export { classicLabels } from './classic';
export { pairStatistics } from './pairs';
export { RING_POINTS } from './sphere-samples';
export { integrate } from './volume';
export { voronoi } from './voronoi';

export function clear(): void {
  heap.reset();
}

/** An array for the host to fill. */
export function allocate(bytes: i32): usize {
  return __new(bytes, idof<ArrayBuffer>());
}
