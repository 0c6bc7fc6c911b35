// A followed site: any descriptor against frame, tied to the protein and the pocket in that frame.
import { smoothed } from '../../src/core/dynamics/follow';
import { formatValue } from '../../src/core/pockets/descriptors';
import { PALETTE } from '../../src/core/pockets/palette';
import { axisTitle, Plot, WHOLE_STEPS } from '../charts/plot';
import { box, element, slider } from '../dom';
import { Host } from '../host';
import type { Pages } from '../protocol';
import { Molecules } from '../scene/molecule';
import { Drawing } from '../scene/shapes';
import { Viewport } from '../scene/viewport';
import { button, dropdown } from '../toolkit';

type Message<Type> = Pages['site']['receives'] & { type: Type };

/** How long a frame stays while playing, in ms. */
const FRAME_TIME = 150;
const SITE_COLOUR = PALETTE[0];

class SitePage {
  private readonly host = new Host<'site'>();
  private content?: Message<'content'>;
  private column = 'pock_vol';
  private window = 1;
  /** Places in the list of frames: where the user is, and what was last asked of the host. */
  private wanted = 0;
  private asked?: number;
  private waiting = false;
  private playing = false;
  private pocket?: Drawing;

  private readonly viewport = new Viewport();
  private readonly molecules = new Molecules(this.viewport);
  private readonly plot = new Plot();
  private readonly marker = box('marker');
  private readonly readout = element('output');
  private readonly explanation = element('p', { className: 'quiet' });
  private readonly position = slider('Frame', { min: 0, max: 0, step: 1 }, (index) => this.moveTo(index));
  private readonly play = button('Play', () => this.setPlaying(!this.playing), { primary: true });

  constructor() {
    this.host.connect(
      { content: (content) => this.show(content), frame: (frame) => this.showFrame(frame) },
      () => this.setPlaying(false),
    );
  }

  private show(content: Message<'content'>): void {
    const { title, columns, frames } = (this.content = content);
    const windows = [1, 3, 5, 11, 25, 51, 101, 501].filter((size) => size <= Math.max(3, frames.length / 2));
    this.window = windows.findLast((size) => size <= Math.max(3, frames.length / 8)) ?? 1;
    this.position.max = String(frames.length - 1);
    const savePng = async (): Promise<void> => {
      const png = await this.viewport.png();
      if (png) this.host.send({ type: 'saveImage', png });
    };
    document.body.replaceChildren(
      element(
        'header',
        {},
        element('h1', {}, title),
        button('Save PNG…', () => void savePng()),
      ),
      this.host.notice,
      this.viewport.element,
      box(
        'timeline',
        box('row', this.play, this.position, this.readout),
        box(
          'row wrap',
          dropdown(
            'Descriptor',
            columns.map((column) => [column.column, axisTitle(column)]),
            this.column,
            (column) => this.drawPlot(column),
          ),
          dropdown(
            'Smoothed over',
            windows.map((size) => [String(size), size > 1 ? `${size} frames` : '1 frame']),
            String(this.window),
            (size) => this.drawPlot(this.column, Number(size)),
          ),
        ),
        this.plot.element,
        this.explanation,
      ),
    );
    this.drawPlot(this.column);
  }

  private drawPlot(name: string, window = this.window): void {
    const column = this.content?.columns.find((other) => other.column === name);
    if (!this.content || !column) return;
    const { frames, values } = this.content;
    [this.column, this.window] = [name, window];
    this.explanation.textContent = `${column.explanation} A frame in which the site is closed has 0.`;
    const chart = this.plot.draw(
      {
        x: { label: 'Frame', incrs: WHOLE_STEPS },
        y: { label: axisTitle(column) },
        cursor: { x: false, points: { show: false } },
        series: [
          {},
          { label: 'Each frame', stroke: PALETTE[1], points: { fill: PALETTE[1] } },
          { label: 'Smoothed', stroke: SITE_COLOUR, width: 2.5, points: { show: false } },
        ],
        hooks: { draw: [() => this.moveTo(this.wanted)] },
      },
      [[...frames], [...values[name]], smoothed(values[name], window)],
    );
    chart.over.append(this.marker);
    chart.over.addEventListener(
      'mousemove',
      ({ offsetX }) => this.playing || this.moveTo(chart.posToIdx(offsetX)),
    );
  }

  private setPlaying(playing: boolean): void {
    this.playing = playing;
    this.play.textContent = playing ? 'Pause' : 'Play';
    if (playing && !this.waiting) this.advance();
  }

  private advance(): void {
    if (this.playing) this.moveTo((this.wanted + 1) % (this.content?.frames.length ?? 1));
  }

  private moveTo(index: number): void {
    const column = this.content?.columns.find((other) => other.column === this.column);
    if (!this.content || !column) return;
    const { frames, values } = this.content;
    this.wanted = this.position.valueAsNumber = index;
    this.readout.value =
      this.position.ariaValueText = `Frame ${frames[index]}: ${formatValue(column, values[this.column][index])}`;
    this.marker.style.left = `${this.plot.chart?.valToPos(frames[index], 'x') ?? 0}px`;
    if (this.waiting || this.asked === index) return;
    [this.waiting, this.asked] = [true, index];
    this.host.send({ type: 'showFrame', frame: frames[index] });
  }

  private async showFrame({ frame, receptor, spheres, residues }: Message<'frame'>): Promise<void> {
    const { molecules, viewport } = this;
    const isFirst = !molecules.receptor;
    await molecules.replace({ receptor });
    molecules.receptor?.showLining(residues, SITE_COLOUR);
    this.pocket?.remove();
    this.pocket =
      spheres &&
      Drawing.ofPocket(viewport, spheres, { style: 'surface', colour: SITE_COLOUR }).setOpacity(0.5);
    if (isFirst) molecules.receptor?.present(viewport);
    viewport.report({ frame, vertices: this.pocket?.vertices ?? 0 });
    if (this.playing) await new Promise((resolve) => setTimeout(resolve, FRAME_TIME));
    this.waiting = false;
    if (this.playing) this.advance();
    else this.moveTo(this.wanted);
  }
}

export const start = (): void => void new SitePage();
