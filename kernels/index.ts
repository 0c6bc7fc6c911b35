// The hottest loops, in AssemblyScript. `npm run kernels` compiles them into src/core/geometry/kernels.json.
export { tessellate } from './delaunay';
export { countPoints } from './sphere-surface';
export { integrate } from './volume';

/** Frees everything, and returns the address of this many bytes for the caller to fill. */
export function reserve(bytes: i32): usize {
  heap.reset();
  return heap.alloc(bytes);
}
