// The way into the WebAssembly that is compiled from kernels/.
import { bytesOfBase64 } from '../arrays';
import type { Tessellation } from './delaunay';
import { collinear, exactInSphere, exactOrientation } from './exact-predicates';
import compiled from './kernels.json';

/** Node's types lack it, and the DOM's would bring in much else. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: Exports };
};

/** Arguments are addresses in `memory`, and counts. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly reserve: (bytes: number) => number;
  readonly tessellate: (xyz: number, order: number, count: number) => number;
  readonly integrate: (spheres: number, count: number, width: number, height: number, step: number) => number;
  readonly countPoints: (
    patches: number,
    patchesEnd: number,
    including: number,
    excluding: number,
    end: number,
    list: number,
  ) => number;
}

let module: object | undefined;

/** One instance, with a memory of its own. */
export class Kernels {
  readonly exports: Exports;
  private xyz: Float64Array = new Float64Array();

  constructor() {
    this.exports = new WebAssembly.Instance(
      (module ??= new WebAssembly.Module(bytesOfBase64(compiled.wasm))),
      {
        predicates: {
          collinear: (a: number, b: number, c: number) => collinear(this.xyz, a, b, c),
          exactOrientation: (a: number, b: number, c: number, d: number) =>
            exactOrientation(this.xyz, a, b, c, d),
          exactInSphere: (a: number, b: number, c: number, d: number, p: number) =>
            exactInSphere(this.xyz, a, b, c, d, p),
        },
        env: {
          abort() {
            throw new RangeError('the calculation needs more memory than can be had');
          },
        },
      },
    ).exports;
  }

  /** `order` has each point's own index. The result lies in this instance's memory, until its next use. */
  tessellate(xyz: Float64Array, order: Int32Array): Tessellation {
    const { memory, reserve, tessellate } = this.exports;
    const address = reserve(xyz.byteLength + order.byteLength);
    new Float64Array(memory.buffer, address, xyz.length).set((this.xyz = xyz));
    new Int32Array(memory.buffer, address + xyz.byteLength, order.length).set(order);
    // The memory may grow meanwhile, and its buffer then be another.
    const result = tessellate(address, address + xyz.byteLength, order.length);
    const [count, corners, neighbours] = new Int32Array(memory.buffer, result, 3);
    return {
      count,
      corners: new Int32Array(memory.buffer, corners, 4 * count),
      neighbours: new Int32Array(memory.buffer, neighbours, 4 * count),
    };
  }
}
