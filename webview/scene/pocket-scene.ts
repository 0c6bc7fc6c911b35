// A structure with its pockets in the 3D view, drawn from a description of what should be seen.
import { boundsOf } from '../../src/core/geometry/vector';
import { colourOf, POLARITY_COLOURS } from '../../src/core/pockets/palette';
import { box, element, swatch } from '../dom';
import type { Pictures, ShownPocket } from '../protocol';
import { Molecules, PROBABILITY_RAMP, proteinColour } from './molecule';
import { Drawing } from './shapes';
import type { Viewport } from './viewport';

export interface Display {
  style: 'surface' | 'spheres';
  colouring: 'rank' | 'polarity';
  byProbability: boolean;
  lining: boolean;
  box: boolean;
}

export interface Selected {
  readonly rank?: number;
  readonly residue?: number;
  readonly atom?: number;
}

interface Clicks {
  pocket(rank: number): void;
  atom(atom: number): void;
  ligand(label: string): void;
}

/** Equal for pockets that look the same, so that a slider redraws only those that changed. */
const keyOf = ({ rank, spheres }: ShownPocket, { style, colouring }: Display): string =>
  [
    rank,
    style,
    colouring,
    spheres.radius.length,
    spheres.xyz.reduce((total, value) => total + value, 0),
    spheres.apolar.join(''),
  ].join(' ');

export class PocketScene {
  private readonly molecules: Molecules;
  private drawings = new Map<string, Drawing>();
  private box?: Drawing;
  private shown: readonly ShownPocket[] = [];
  private selected: Selected = {};
  private probability?: Float32Array;

  constructor(
    private readonly viewport: Viewport,
    private readonly clicks: Clicks,
  ) {
    this.molecules = new Molecules(viewport);
  }

  async load(pictures: Pictures): Promise<void> {
    await this.molecules.replace(
      pictures,
      (atom) => this.clicks.atom(atom),
      (label) => this.clicks.ligand(label),
    );
    this.probability = undefined;
  }

  draw(
    pockets: readonly ShownPocket[],
    selected: Selected,
    display: Display,
    residueProbability?: Float32Array,
  ): void {
    [this.shown, this.selected] = [pockets, selected];
    this.drawPockets(display);
    const { receptor } = this.molecules;
    const pocket = pockets.find(({ rank }) => rank === selected.rank);
    const colour = colourOf(selected.rank ?? 1);
    receptor?.showLining(
      display.lining && pocket ? pocket.residues : [],
      display.colouring === 'rank' ? colour : proteinColour(),
    );
    receptor?.mark(selected.atom, selected.residue);
    const probability = display.byProbability ? residueProbability : undefined;
    if (probability !== this.probability) receptor?.colourBy((this.probability = probability));
    this.box?.remove();
    this.box = display.box && pocket ? Drawing.ofBox(this.viewport, pocket.box, colour) : undefined;
    this.drawLegend(display);
  }

  present(): void {
    this.molecules.receptor?.present(this.viewport);
  }

  /** The whole structure without a pocket. */
  zoomTo(pocket?: ShownPocket): void {
    if (pocket?.spheres.radius.length) this.viewport.frame(boundsOf(pocket.spheres.xyz), 9);
    else if (this.molecules.receptor) this.viewport.frame(this.molecules.receptor.bounds, 1);
  }

  private drawPockets(display: Display): void {
    const earlier = this.drawings;
    this.drawings = new Map();
    let vertices = 0;
    for (const pocket of this.viewport.stage ? this.shown : []) {
      const key = keyOf(pocket, display);
      const drawing = earlier.get(key) ?? this.newDrawing(pocket, display);
      earlier.delete(key);
      const isAside = this.selected.rank !== undefined && this.selected.rank !== pocket.rank;
      this.drawings.set(key, drawing.setOpacity(display.style === 'spheres' ? 1 : isAside ? 0.3 : 0.5));
      vertices += drawing.vertices;
    }
    for (const drawing of earlier.values()) drawing.remove();
    this.viewport.report({ pockets: this.drawings.size, vertices });
  }

  private newDrawing({ rank, spheres }: ShownPocket, { style, colouring }: Display): Drawing {
    return Drawing.ofPocket(
      this.viewport,
      spheres,
      { style, colour: colouring === 'rank' ? colourOf(rank) : undefined },
      {
        describe: () =>
          this.shown
            .filter((pocket) => pocket.rank === rank)
            .map(({ title, summary }) => `${title} · ${summary}`)
            .join(),
        click: () => this.clicks.pocket(rank),
        seeThrough: () => this.selected.rank === rank,
      },
    );
  }

  private drawLegend({ colouring }: Display): void {
    const ramp = element('span', { className: 'ramp' });
    ramp.style.background = `linear-gradient(to right, ${[proteinColour(), ...PROBABILITY_RAMP].join(', ')})`;
    this.viewport.legend.replaceChildren(
      colouring === 'polarity'
        ? box('row', swatch(POLARITY_COLOURS.polar), 'polar', swatch(POLARITY_COLOURS.apolar), 'apolar')
        : '',
      this.probability ? box('row', 'Residue touches a ligand: 0', ramp, '100%') : '',
    );
  }
}
