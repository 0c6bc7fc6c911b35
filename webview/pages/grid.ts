// The preview of a DX grid: its isosurface, and the blobs that make it up.
import { extent, joined } from '../../src/core/arrays';
import { blobsOf } from '../../src/core/dynamics/blobs';
import { cellVolume, gridPositions, type Grid } from '../../src/core/dynamics/grid';
import { boundsOf } from '../../src/core/geometry/vector';
import { colourOf, PALETTE } from '../../src/core/pockets/palette';
import { counted } from '../../src/core/words';
import { Histogram } from '../charts/histogram';
import { box, element, oncePerFrame, section, slider, swatch } from '../dom';
import { Host, saved } from '../host';
import type { Pages } from '../protocol';
import { blobMesh } from '../scene/meshes';
import { Molecules } from '../scene/molecule';
import { Drawing } from '../scene/shapes';
import { Viewport } from '../scene/viewport';
import { button } from '../toolkit';
import { ChoiceList } from './choice-list';

interface Blob {
  readonly points: Int32Array;
  readonly sign: 1 | -1;
  readonly title: string;
  readonly summary: string;
  readonly colour: string;
}

/** Blue for positive and red for negative, as electrostatic maps have it. */
const SIGN_COLOURS = { 1: PALETTE[4], [-1]: PALETTE[5] } as const;
/** The largest blobs each have a surface that can be clicked; the rest share one. */
const SEPARATE_BLOBS = 40;
const STEPS = 200;

const short = (value: number): number => Number(value.toPrecision(3));

/** The size that this share of the values, other than zeros, stays under. From a sample. */
function quantile(values: Float32Array, share: number): number {
  const stride = Math.ceil(values.length / 50_000);
  const sizes = values
    .filter((value, i) => i % stride === 0 && value !== 0)
    .map(Math.abs)
    .sort();
  return sizes[Math.floor(share * (sizes.length - 1))] ?? 1;
}

class GridPage {
  private readonly host = new Host<'grid'>();
  private grid?: Grid;
  private signs: (1 | -1)[] = [1];
  private level = 1;
  /** The slider's end. */
  private top = 1;
  private isDrawn = false;
  private blobs: Blob[] = [];
  private drawings: Drawing[] = [];
  private readonly chosen = new Set<number>();

  private readonly title = element('h1', {}, 'Reading the grid…');
  private readonly asText = button('Reopen as Text', () => this.host.send({ type: 'reopenAsText' }));
  private readonly facts = element('p', { className: 'quiet' });
  private readonly viewport = new Viewport();
  private readonly molecules = new Molecules(this.viewport);
  private readonly histogram = new Histogram();
  private readonly slider = slider('Isovalue', { min: 0, max: STEPS, step: 1 }, (step) =>
    this.setLevel(short((this.top * Math.max(step, 0.5)) / STEPS)),
  );
  private readonly field = element('input', {
    type: 'number',
    step: 'any',
    min: '0',
    ariaLabel: 'Isovalue as a number',
    onchange: () => this.setLevel(Math.abs(this.field.valueAsNumber) || this.level),
  });
  private readonly quantity = element('span', { className: 'quiet' });
  private readonly overlayName = element('span', { className: 'quiet' }, 'None');
  private readonly list = new ChoiceList('No point reaches this isovalue.', {
    tickLabel: 'Choose',
    tick: (blob, chosen) => this.choose(blob, chosen),
    choose: (blob) => {
      this.choose(blob, !this.chosen.has(blob));
      if (this.grid && this.chosen.has(blob))
        this.viewport.frame(boundsOf(gridPositions(this.grid, this.blobs[blob].points)), 16);
    },
  });
  private readonly siteButtons = [
    button('Follow This Site', () => this.sendSite('followSite'), {
      primary: true,
      title: 'Describe the chosen blobs in every frame',
    }),
    button('Save as Site…', () => this.sendSite('saveSite'), {
      title: "Write the chosen blobs' points as a PDB file",
    }),
  ];
  private readonly main = element('main', { hidden: true }, this.viewport.element, this.controls());

  constructor() {
    document.body.append(element('header', {}, this.title, this.asText), this.host.notice, this.main);
    this.host.connect(
      {
        grid: (content) => this.show(content),
        overlay: async ({ name, pictures }) => {
          this.overlayName.textContent = name;
          const { molecules } = this;
          if (await molecules.replace(pictures)) molecules.receptor?.present(this.viewport);
        },
      },
      (notice) => {
        if (!notice?.action) return;
        this.title.textContent = 'The grid cannot be shown';
        this.main.hidden = this.asText.hidden = true;
      },
    );
  }

  private controls(): HTMLElement {
    const savePng = async (): Promise<void> => {
      const png = await this.viewport.png();
      if (png) this.host.send({ type: 'saveImage', png });
    };
    return element(
      'aside',
      {},
      section(
        'Isovalue',
        true,
        box('isovalue', this.histogram.element, this.slider),
        box('row', this.field, this.quantity),
        this.facts,
      ),
      section(
        'Blobs',
        true,
        element('p', { className: 'quiet' }, 'Click blobs, here or in the view, to choose a site.'),
        this.list.element,
        box('row wrap', ...this.siteButtons),
      ),
      section(
        'Structure',
        true,
        box(
          'row wrap',
          this.overlayName,
          button('Choose…', () => this.host.send({ type: 'chooseOverlay' }), {
            title: 'Show a structure with the grid',
          }),
          button('Save PNG…', () => void savePng()),
        ),
      ),
    );
  }

  private show({ title, grid, level, quantity }: Pages['grid']['receives'] & { type: 'grid' }): void {
    const { counts, values } = grid;
    const { min, max } = extent(values);
    this.grid = grid;
    this.signs = min >= 0 ? [1] : max > 0 ? [1, -1] : [-1];
    // A potential has a few huge values at the atoms, which would squeeze all others into one end.
    this.top = (min < 0 ? quantile(values, 0.97) : max) || 1;
    this.main.hidden = this.asText.hidden = false;
    this.title.textContent = title;
    this.quantity.textContent = quantity;
    this.facts.textContent = `${counts.join(' × ')} points, from ${short(min)} to ${short(max)}`;
    this.histogram.fill(values, this.top);
    this.viewport.legend.replaceChildren(
      min < 0 ? box('row', swatch(SIGN_COLOURS[1]), 'positive', swatch(SIGN_COLOURS[-1]), 'negative') : '',
    );
    this.setLevel(
      saved.get<number>('level') ??
        (level !== undefined && level <= max ? level : short(quantile(values, 0.85))),
    );
  }

  private setLevel(level: number): void {
    saved.set('level', (this.level = this.field.valueAsNumber = level));
    if (document.activeElement !== this.slider) this.slider.valueAsNumber = (STEPS * level) / this.top;
    this.slider.ariaValueText = String(level);
    this.histogram.mark(level / this.top);
    this.redraw();
  }

  private readonly redraw = oncePerFrame(() => {
    const { grid, level, viewport } = this;
    if (!grid) return;
    const isFirst = !this.isDrawn;
    this.isDrawn = true;
    const isSigned = this.signs.includes(-1);
    this.blobs = this.signs
      .flatMap((sign) => blobsOf(grid, level, sign).map((points) => ({ points, sign })))
      .sort((a, b) => b.points.length - a.points.length)
      .map(({ points, sign }, index) => ({
        points,
        sign,
        title: `Blob ${index + 1}`,
        summary: `${counted(points.length, 'point')} · ${short(points.length * cellVolume(grid))} Å³${isSigned ? ` · ${sign > 0 ? 'positive' : 'negative'}` : ''}`,
        colour: isSigned ? SIGN_COLOURS[sign] : colourOf(index + 1),
      }));
    for (const drawing of this.drawings) drawing.remove();
    this.drawings = this.blobs
      .slice(0, SEPARATE_BLOBS)
      .map(({ points, sign, title, summary, colour }, index) =>
        Drawing.ofBlob(viewport, blobMesh(grid, points, level, sign), colour, {
          describe: () => `${title} · ${summary}`,
          click: () => this.choose(index, !this.chosen.has(index)),
        }),
      );
    for (const sign of this.signs) {
      const rest = joined(
        Int32Array,
        this.blobs.slice(SEPARATE_BLOBS).flatMap((blob) => (blob.sign === sign ? [blob.points] : [])),
      );
      const colour = isSigned ? SIGN_COLOURS[sign] : '#8a8a8a';
      if (rest.length > 0)
        this.drawings.push(
          Drawing.ofBlob(viewport, blobMesh(grid, rest, level, sign), colour, {
            describe: () => 'One of the small blobs. Choose it in the list.',
          }),
        );
    }
    viewport.report({
      blobs: this.blobs.length,
      vertices: this.drawings.reduce((count, { vertices }) => count + vertices, 0),
    });
    if (isFirst && !this.molecules.receptor)
      viewport.frame(boundsOf(gridPositions(grid, [0, grid.values.length - 1])), 2, false);
    this.chosen.clear();
    this.list.fill(this.blobs.map((blob, id) => ({ ...blob, id })));
    this.choose(-1, false);
  });

  private choose(blob: number, isChosen: boolean): void {
    const { chosen } = this;
    if (isChosen) chosen.add(blob);
    else chosen.delete(blob);
    this.list.update((other) => chosen.has(other), isChosen ? blob : undefined);
    const unchosen = chosen.size > 0 ? 0.3 : this.signs.includes(-1) ? 0.6 : 1;
    this.drawings.forEach((drawing, index) =>
      drawing.setOpacity(chosen.has(index) && index < SEPARATE_BLOBS ? 1 : unchosen),
    );
    for (const control of this.siteButtons) control.disabled = chosen.size === 0;
  }

  private sendSite(type: 'saveSite' | 'followSite'): void {
    this.host.send({
      type,
      blobs: this.blobs.filter((_, index) => this.chosen.has(index)).map(({ points }) => points.slice()),
    });
  }
}

export const start = (): void => void new GridPage();
