// The way into the WebAssembly that is compiled from kernels/.
import { bytesOfBase64, type NumberArray } from '../arrays';
import { collinear, exactInSphere, exactOrientation } from './exact-predicates';
import compiled from './kernels.json';

/** Node's types lack it, and the DOM's would bring in much else. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: Exports };
};

/** Of an array or an object in the kernels' memory. */
export type Address = number & { readonly brand: 'Address' };

/** As in kernels/index.ts. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly RING_POINTS: { readonly value: number };
  clear(): void;
  allocate(bytes: number): Address;
  voronoi(xyz: Address): Address;
  createGrid(xyz: Address, cellSize: number): Address;
  searchGrid(grid: Address, x: number, y: number, z: number, radius: number): number;
  classicLabels(xyz: Address, radius: Address, neighbours: Address, ...parameters: number[]): Address;
  pairStatistics(xyz: Address, radius: Address, apolar: Address): Address;
  integrate(xyz: Address, radius: Address, ...boxAndStep: number[]): number;
  createSurface(xyz: Address, radius: Address): Address;
  forgetSite(surface: Address): void;
  cutSite(surface: Address, centres: Address, radii: Address, touches: Address, atoms: Address): void;
  countPoints(surface: Address, rings: number): Address;
}

interface ArrayType<T> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

let module: object | undefined;

/** One instance, with a memory of its own. That never shrinks, and when it grows, the views of it become empty. */
export class Kernels {
  readonly exports: Exports;
  private words = new Uint32Array();

  constructor() {
    const pointsAt = (address: number): Float64Array => new Float64Array(this.memory.buffer, address);
    this.exports = new WebAssembly.Instance(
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
    ).exports;
  }

  /** Whether the next caller will clear it. */
  get isShared(): boolean {
    return this === shared;
  }

  private get memory(): Uint32Array<ArrayBuffer> {
    return this.words.length > 0 ? this.words : (this.words = new Uint32Array(this.exports.memory.buffer));
  }

  /** Frees all that is in the memory. */
  clear(): this {
    this.exports.clear();
    return this;
  }

  /** Copies an array in. */
  readonly put = (values: NumberArray): Address => {
    const address = this.exports.allocate(values.byteLength);
    this.view(values.constructor as ArrayType<NumberArray>, address).set(values);
    return address;
  };

  /** An array where it lies. It has its length in bytes just before it. */
  view<T>(Type: ArrayType<T>, address: Address, length?: number): T {
    const { memory } = this;
    return new Type(
      memory.buffer,
      address >>> 0,
      length ?? memory[(address >>> 2) - 1] / Type.BYTES_PER_ELEMENT,
    );
  }

  /** What a kernel returns where it has several results. */
  addresses(address: Address): Address[] {
    return Array.from(this.view(Uint32Array, address)) as Address[];
  }
}

/** More than this get a memory of their own, which the collector can give back. */
const MOST_SHARED_ATOMS = 30_000;

let shared: Kernels | undefined;

/** An empty instance for a call whose results are taken at once. */
export function sharedKernels(): Kernels {
  return (shared ??= new Kernels()).clear();
}

/** An empty instance for a call on a whole receptor, whose memory grows with its atoms. */
export function kernelsFor(atoms: Float64Array): Kernels {
  return atoms.length / 3 > MOST_SHARED_ATOMS ? new Kernels() : sharedKernels();
}
