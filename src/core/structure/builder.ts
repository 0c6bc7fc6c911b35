import { grown } from '../arrays';
import { InputError } from '../errors';
import { counted } from '../words';
import { guessElement } from './element-guess';
import { SYMBOLS } from './elements';
import type { Structure } from './structure';

export const MAX_ATOMS = 2_000_000;
/** In Å. Nothing real is this far out, and the geometry's arithmetic stays finite within it. */
export const MAX_COORDINATE = 1e7;

/** The atom that a reader is filling in. One record serves a whole file. */
export class AtomRecord {
  x = 0.5;
  y = 0.5;
  z = 0.5;
  name = '';
  /** -1 to have it guessed from the name. */
  element = -1;
  /** Whether the name starts in PDB column 14. */
  indented = false;
  altLoc = 0;
  occupancy = 1;
  bFactor = 0;
  hetero = false;
  serial = 0;
  line = 0;
}

/** Gathers atoms into columns and residues, for every format. */
export class StructureBuilder {
  readonly atom = new AtomRecord();
  count = 0;
  /** What was assumed about elements, each as `CA in XYZ as C`, with the line where it first was. */
  readonly doubts = new Map<string, number>();

  private xyz: Float64Array;
  private element: Uint8Array;
  private altLoc: Uint8Array;
  private occupancy: Float32Array;
  private bFactor: Float64Array;
  private hetero: Uint8Array;
  private serial: Int32Array;
  private line: Int32Array;
  private residue: Int32Array;
  /** The atom before each one in its residue, or -1. */
  private previous: Int32Array;
  private readonly name: string[] = [];

  private readonly residues = {
    name: [] as string[],
    chain: [] as string[],
    number: [] as number[],
    insertionCode: [] as string[],
    segment: [] as number[],
  };
  private readonly lastAtom: number[] = [];
  /** The latest residue with each number, and for each residue the one before it with its number. */
  private readonly latestNumbered = new Map<number, number>();
  private readonly earlierNumbered: number[] = [];
  private current = -1;
  private segment = 0;
  private readonly guesses = new Map<string, number>();

  constructor(expectedAtoms: number) {
    const capacity = Math.min(Math.max(Math.ceil(expectedAtoms), 16), MAX_ATOMS);
    this.xyz = new Float64Array(3 * capacity);
    this.element = new Uint8Array(capacity);
    this.altLoc = new Uint8Array(capacity);
    this.occupancy = new Float32Array(capacity);
    this.bFactor = new Float64Array(capacity);
    this.hetero = new Uint8Array(capacity);
    this.serial = new Int32Array(capacity);
    this.line = new Int32Array(capacity);
    this.residue = new Int32Array(capacity);
    this.previous = new Int32Array(capacity);
  }

  /** Labels after this belong to new residues. */
  endSegment(): void {
    this.segment++;
    this.latestNumbered.clear();
    this.current = -1;
  }

  /** Names the residue of the atoms that follow. Call it with `atom` filled in, at least when the label changes. */
  setResidue(name: string, chain: string, number: number, insertionCode: string): void {
    const { residues } = this;
    const latest = this.latestNumbered.get(number) ?? -1;
    // A residue's atoms may be scattered, but only a few chains are searched, to keep the time linear.
    for (let r = latest, tries = 0; r >= 0 && tries < 64; r = this.earlierNumbered[r], tries++) {
      if (
        residues.name[r] !== name ||
        residues.chain[r] !== chain ||
        residues.insertionCode[r] !== insertionCode
      )
        continue;
      // An atom that it has already means that the label is used twice.
      if (r !== this.current && this.holdsAtom(r)) break;
      this.current = r;
      return;
    }
    this.current = residues.name.length;
    residues.name.push(name);
    residues.chain.push(chain);
    residues.number.push(number);
    residues.insertionCode.push(insertionCode);
    residues.segment.push(this.segment);
    this.lastAtom.push(-1);
    this.earlierNumbered.push(latest);
    this.latestNumbered.set(number, this.current);
  }

  private holdsAtom(residue: number): boolean {
    for (let i = this.lastAtom[residue], tries = 0; i >= 0; i = this.previous[i]) {
      if (++tries > 500 || (this.name[i] === this.atom.name && this.altLoc[i] === this.atom.altLoc))
        return true;
    }
    return false;
  }

  /** Adds `atom` to the current residue. */
  addAtom(): void {
    const { atom, count: i, current } = this;
    if (i === this.element.length) this.grow();
    if (!(Math.abs(atom.x) + Math.abs(atom.y) + Math.abs(atom.z) < MAX_COORDINATE)) {
      throw new InputError(`the coordinates ${atom.x}, ${atom.y}, ${atom.z} are out of range`, {
        line: atom.line || undefined,
      });
    }
    this.xyz[3 * i] = atom.x;
    this.xyz[3 * i + 1] = atom.y;
    this.xyz[3 * i + 2] = atom.z;
    this.name.push(atom.name);
    this.element[i] = atom.element < 0 ? this.guessElement() : atom.element;
    this.altLoc[i] = atom.altLoc;
    this.occupancy[i] = atom.occupancy;
    this.bFactor[i] = atom.bFactor;
    this.hetero[i] = +atom.hetero;
    this.serial[i] = atom.serial;
    this.line[i] = atom.line;
    this.residue[i] = current;
    this.previous[i] = this.lastAtom[current];
    this.lastAtom[current] = i;
    this.count++;
  }

  private guessElement(): number {
    const { name, indented, line } = this.atom;
    const residueName = this.residues.name[this.current];
    const key = `${residueName}${indented ? ' ' : ':'}${name}`;
    let element = this.guesses.get(key);
    if (element === undefined) {
      const guess = guessElement(name, residueName, indented);
      this.guesses.set(key, (element = guess.element));
      if (guess.doubtful)
        this.doubts.set(`${name} in ${residueName} as ${element ? SYMBOLS[element] : 'a dummy site'}`, line);
    }
    return element;
  }

  private grow(): void {
    if (this.count === MAX_ATOMS) throw tooManyAtoms(this.atom.line || undefined);
    const capacity = Math.min(2 * this.count, MAX_ATOMS);
    this.xyz = grown(this.xyz, 3 * capacity);
    this.element = grown(this.element, capacity);
    this.altLoc = grown(this.altLoc, capacity);
    this.occupancy = grown(this.occupancy, capacity);
    this.bFactor = grown(this.bFactor, capacity);
    this.hetero = grown(this.hetero, capacity);
    this.serial = grown(this.serial, capacity);
    this.line = grown(this.line, capacity);
    this.residue = grown(this.residue, capacity);
    this.previous = grown(this.previous, capacity);
  }

  build(): Structure {
    const { count, residues } = this;
    return {
      atomCount: count,
      xyz: this.xyz.slice(0, 3 * count),
      element: this.element.slice(0, count),
      name: this.name,
      altLoc: this.altLoc.slice(0, count),
      occupancy: this.occupancy.slice(0, count),
      bFactor: this.bFactor.slice(0, count),
      hetero: this.hetero.slice(0, count),
      serial: this.serial.slice(0, count),
      line: this.line.slice(0, count),
      residue: this.residue.slice(0, count),
      residues: {
        ...residues,
        count: residues.name.length,
        number: Int32Array.from(residues.number),
        segment: Int32Array.from(residues.segment),
      },
    };
  }
}

export function tooManyAtoms(line?: number): InputError {
  return new InputError(`the model has more than ${counted(MAX_ATOMS, 'atom')}, which is the limit`, {
    line,
  });
}
