// The way into the WebAssembly that is compiled from kernels/.
import { bytesOfBase64 } from '../arrays';
import { collinear, exactInSphere, exactOrientation } from './exact-predicates';
import compiled from './kernels.json';

/** Node's types lack it, and the DOM's would bring in much else. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: Kernels };
};

/** Arguments are addresses in `memory`, and counts. */
export interface Kernels {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly reserve: (bytes: number) => number;
  readonly voronoi: (xyz: number, count: number) => number;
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
export function createKernels(): Kernels {
  const pointsAt = (address: number): Float64Array => new Float64Array(exports.memory.buffer, address);
  const { exports } = new WebAssembly.Instance(
    (module ??= new WebAssembly.Module(bytesOfBase64(compiled.wasm))),
    {
      predicates: {
        collinear: (xyz: number, a: number, b: number, c: number) => collinear(pointsAt(xyz), a, b, c),
        exactOrientation: (xyz: number, a: number, b: number, c: number, d: number) =>
          exactOrientation(pointsAt(xyz), a, b, c, d),
        exactInSphere: (xyz: number, a: number, b: number, c: number, d: number, p: number) =>
          exactInSphere(pointsAt(xyz), a, b, c, d, p),
      },
      env: {
        abort() {
          throw new RangeError('the calculation needs more memory than can be had');
        },
      },
    },
  );
  return exports;
}
