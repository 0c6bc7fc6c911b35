// Atoms in the 3D view: a receptor as a cartoon, and ligands and lining residues as sticks.
import {
  autoLoad,
  ColormakerRegistry,
  Quaternion,
  type PickingProxy,
  type RepresentationElement,
  type Structure,
  type StructureComponent,
} from 'ngl';
import { indicesWhere } from '../../src/core/arrays';
import type { Bounds } from '../../src/core/geometry/vector';
import { isDarkTheme } from '../dom';
import type { Picture } from '../protocol';
import type { Viewport } from './viewport';

type AtomProxy = PickingProxy['atom'];

/** Past this a cartoon's triangles make the view too slow to turn. */
const MOST_CARTOON_ATOMS = 50_000;
const LIGAND_CARBON = '#35b84a';
/** For a probability of 0 to 1, after the cartoon's own grey. */
export const PROBABILITY_RAMP = ['#f2d13c', '#f07d1e', '#c4122f'];

export const proteinColour = (): string => (isDarkTheme() ? '#a9b0bb' : '#9aa3b1');

function rampColour(probability: number): number {
  const stops = [proteinColour(), ...PROBABILITY_RAMP].map((colour) => parseInt(colour.slice(1), 16));
  const place = Math.min(probability, 0.999) * (stops.length - 1),
    from = Math.floor(place);
  const channel = (shift: number): number =>
    Math.round(
      ((stops[from] >> shift) & 255) * (1 - place + from) +
        ((stops[from + 1] >> shift) & 255) * (place - from),
    ) << shift;
  return channel(16) | channel(8) | channel(0);
}

export class Molecule {
  private backbone?: RepresentationElement;
  private lining?: RepresentationElement;
  private marker?: RepresentationElement;
  private scheme?: string;

  private constructor(
    private readonly component: StructureComponent,
    private readonly picture: Picture,
  ) {}

  /** Undefined without atoms or WebGL. `onClick` gets the atom and its residue's label. */
  static async load(
    viewport: Viewport,
    picture?: Picture,
    onClick?: (atom: number, residue: string) => void,
  ): Promise<Molecule | undefined> {
    if (!viewport.stage || !picture?.residue.length) return undefined;
    const structure = (await autoLoad(new Blob([picture.pdb as Uint8Array<ArrayBuffer>]), {
      ext: 'pdb',
    })) as Structure;
    const component = viewport.stage.addComponentFromObject(structure) as StructureComponent;
    const atomOf = (pick: { atom?: AtomProxy; closestBondAtom?: AtomProxy }): AtomProxy | undefined =>
      pick.atom ?? pick.closestBondAtom;
    const labelOf = ({ index }: AtomProxy): string => picture.residueLabels[picture.residue[index]];
    viewport.behave(component, {
      describe(pick) {
        const atom = atomOf(pick);
        return atom ? `${atom.atomname} of ${labelOf(atom)}` : '';
      },
      click(pick) {
        const atom = atomOf(pick);
        if (atom) onClick?.(atom.index, labelOf(atom));
      },
    });
    return new Molecule(component, picture);
  }

  get atomCount(): number {
    return this.component.structure.atomCount;
  }

  get bounds(): Bounds {
    const { min, max } = this.component.structure.boundingBox;
    return { min: [min.x, min.y, min.z], max: [max.x, max.y, max.z] };
  }

  /** Turns its longest axis across the view, and fits it in. */
  present(viewport: Viewport): void {
    const { structure, stage } = this.component;
    const quarterTurn = new Quaternion(0, 0, Math.SQRT1_2, Math.SQRT1_2);
    if (structure.atomCount > 3)
      stage.viewerControls.rotate(quarterTurn.multiply(structure.getPrincipalAxes().getRotationQuaternion()));
    viewport.frame(this.bounds, 1, false);
  }

  asReceptor(): this {
    const isLarge = this.atomCount > MOST_CARTOON_ATOMS;
    this.backbone = this.draw(isLarge ? 'trace' : 'cartoon', {
      color: proteinColour(),
      quality: isLarge ? 'low' : 'medium',
      aspectRatio: 4,
    });
    this.draw('ball+stick', {
      sele: 'not polymer',
      colorScheme: 'element',
      colorValue: proteinColour(),
      aspectRatio: 1.5,
    });
    return this;
  }

  asLigands(): this {
    this.draw('licorice', { colorScheme: 'element', colorValue: LIGAND_CARBON, radiusScale: 2 });
    return this;
  }

  /** By each residue's probability, or plain without. */
  colourBy(probability?: Float32Array): void {
    const { residue } = this.picture;
    if (this.scheme) ColormakerRegistry.removeScheme(this.scheme);
    this.scheme =
      probability &&
      ColormakerRegistry.addScheme(function (this: { atomColor?: (atom: AtomProxy) => number }) {
        this.atomColor = ({ index }) => rampColour(probability[residue[index]]);
      });
    this.backbone?.setColor(this.scheme ?? proteinColour());
  }

  showLining(residues: readonly number[], colour: string): void {
    this.lining = this.redraw(this.lining, this.atomsOf(residues), 'licorice', {
      colorScheme: 'element',
      colorValue: colour,
      radiusScale: 0.8,
    });
  }

  /** Marks one atom, or else a residue. */
  mark(atom?: number, residue?: number): void {
    const atoms = atom === undefined ? this.atomsOf(residue === undefined ? [] : [residue]) : [atom];
    this.marker = this.redraw(this.marker, atoms, 'spacefill', {
      color: '#ff3df2',
      radiusType: 'size',
      radiusSize: atom === undefined ? 0.5 : 0.8,
    });
  }

  remove(): void {
    if (this.scheme) ColormakerRegistry.removeScheme(this.scheme);
    this.component.stage.removeComponent(this.component);
  }

  private atomsOf(residues: readonly number[]): number[] {
    const wanted = new Set(residues),
      { residue } = this.picture;
    return wanted.size > 0
      ? Array.from(indicesWhere(residue.length, (atom) => wanted.has(residue[atom])))
      : [];
  }

  private draw(
    type: 'trace' | 'cartoon' | 'ball+stick' | 'licorice' | 'spacefill',
    parameters: object,
  ): RepresentationElement {
    // NGL declares no type for the result.
    const element: unknown = this.component.addRepresentation(type, parameters);
    return element as RepresentationElement;
  }

  private redraw(
    old: RepresentationElement | undefined,
    atoms: number[],
    type: 'licorice' | 'spacefill',
    parameters: object,
  ): RepresentationElement | undefined {
    if (old) this.component.removeRepresentation(old);
    return atoms.length > 0 ? this.draw(type, { ...parameters, sele: `@${atoms.join(',')}` }) : undefined;
  }
}

/** The molecules of one structure. Loading is slow and may overlap, so only the latest stays. */
export class Molecules {
  receptor?: Molecule;
  private all: Molecule[] = [];
  private generation = 0;

  constructor(private readonly viewport: Viewport) {}

  /** False when a later call has overtaken it. */
  async replace(
    pictures: { receptor: Picture; ligands?: Picture; occupant?: Picture },
    onAtom?: (atom: number) => void,
    onLigand?: (label: string) => void,
  ): Promise<boolean> {
    const generation = ++this.generation;
    const loaded = await Promise.all([
      Molecule.load(this.viewport, pictures.receptor, onAtom),
      ...[pictures.ligands, pictures.occupant].map((picture) =>
        Molecule.load(this.viewport, picture, (_, label) => onLigand?.(label)),
      ),
    ]);
    const isLatest = generation === this.generation;
    for (const molecule of isLatest ? this.all : loaded) molecule?.remove();
    if (!isLatest) return false;
    const [receptor, ...ligands] = loaded;
    this.receptor = receptor?.asReceptor();
    this.all = [receptor, ...ligands.map((molecule) => molecule?.asLigands())].filter(
      (molecule) => molecule !== undefined,
    );
    this.viewport.report({
      atoms: receptor?.atomCount ?? 0,
      ligandAtoms: ligands.reduce((count, molecule) => count + (molecule?.atomCount ?? 0), 0),
    });
    return true;
  }
}
