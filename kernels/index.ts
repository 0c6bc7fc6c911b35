// The hottest loops, in AssemblyScript. `npm run kernels` compiles them into src/core/geometry/kernels.json.
export { countPoints } from './sphere-surface';
export { integrate } from './volume';
export { voronoi } from './voronoi';

/** Frees everything, and returns the address of this many bytes for the caller to fill. It is always the same, and keeps its content. */
export function reserve(bytes: i32): usize {
  heap.reset();
  return heap.alloc(bytes);
}
