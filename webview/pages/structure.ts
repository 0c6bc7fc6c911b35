// The 3D panel.
import { colourOf } from '../../src/core/pockets/palette';
import { box, element, oncePerFrame, section } from '../dom';
import { Host, saved } from '../host';
import { MethodSwitch } from '../method-switch';
import type { PANEL_COMMANDS, ShownPocket, StructureContent } from '../protocol';
import { PocketScene, type Display, type Selected } from '../scene/pocket-scene';
import { Viewport } from '../scene/viewport';
import { button, checkbox, dropdown, type Control } from '../toolkit';
import { ChoiceList } from './choice-list';
import { ParameterControls } from './parameter-controls';

/** Late and unlikely pockets start hidden: they would bury the protein. */
const startsShown = ({ rank, probability = 1 }: ShownPocket): boolean =>
  rank <= 3 || (rank <= 12 && probability >= 0.1);

class StructurePage {
  private readonly host = new Host<'structure'>();
  private content?: StructureContent;
  private selected: Selected = {};
  /** By rank, where the user has said. */
  private readonly visibility = new Map<number, boolean>();
  private shownAtFirst = new Set<number>();
  private isolated = false;
  private atomCount = 0;
  private loading = Promise.resolve();
  private readonly display: Display = {
    style: 'surface',
    colouring: 'rank',
    byProbability: false,
    lining: true,
    box: false,
    ...saved.get<Display>('display'),
  };

  private readonly title = element('h1', {}, 'Detecting pockets…');
  private readonly method = new MethodSwitch((method) => this.host.send({ type: 'setMethod', method }));
  private readonly ligandBar = box('ligand-bar');
  private readonly viewport = new Viewport(() => this.select());
  private readonly scene = new PocketScene(this.viewport, {
    pocket: (rank) => this.select(rank),
    atom: (atom) => this.host.send({ type: 'select', atom }),
    ligand: (ligand) =>
      this.ligandBar.replaceChildren(
        button(`Describe the Site of ${ligand}`, () => this.host.send({ type: 'describeLigand', ligand }), {
          primary: true,
        }),
      ),
  });
  private readonly list = new ChoiceList(
    'No pocket passes the filters. Lower "Fewest spheres" under Parameters.',
    {
      tickLabel: 'Show',
      tick: (rank, shown) => this.change(() => this.visibility.set(rank, shown)),
      choose: (rank) => {
        this.select(rank);
        this.scene.zoomTo(this.pocket(rank));
      },
    },
  );
  private readonly parameters = new ParameterControls((parameters) =>
    this.host.send({ type: 'adjust', parameters }),
  );
  private readonly byProbability = this.toggle('Colour the protein by probability', 'byProbability');

  constructor() {
    this.viewport.element.append(this.ligandBar);
    document.body.append(
      element('header', {}, this.title, this.method.element),
      this.host.notice,
      element('main', {}, this.viewport.element, this.controls()),
    );
    this.host.connect(
      {
        content: (content) => this.show(content),
        selection: ({ zoom, ...selected }) => {
          this.ligandBar.replaceChildren();
          const moves = zoom && selected.rank !== undefined && selected.rank !== this.selected.rank;
          this.change(() => (this.selected = selected));
          if (moves) void this.loading.then(() => this.scene.zoomTo(this.pocket(selected.rank)));
        },
      },
      (notice) => this.viewport.element.classList.toggle('stale', notice !== undefined),
    );
  }

  private controls(): HTMLElement {
    const { host } = this;
    const command = (label: string, name: (typeof PANEL_COMMANDS)[number], title: string): Control =>
      button(label, () => host.send({ type: 'command', name }), { title });
    const savePng = async (): Promise<void> => {
      const png = await this.viewport.png();
      if (png) host.send({ type: 'saveImage', png });
    };
    return element(
      'aside',
      {},
      section(
        'Pockets',
        true,
        this.list.element,
        box(
          'row wrap',
          checkbox('Isolate the selected', false, (isolated) =>
            this.change(() => (this.isolated = isolated)),
          ),
          button('Zoom Out', () => this.scene.zoomTo(), { title: 'Show the whole structure' }),
        ),
      ),
      section(
        'Parameters',
        true,
        this.parameters.element,
        box(
          'row wrap',
          button('Reset', () => host.send({ type: 'resetParameters' }), { title: 'Go back to the settings' }),
          command('Choose Receptor…', 'chooseReceptor', 'Choose the model, chains and hetero groups'),
          command('Describe a Site…', 'describeSite', 'Name a site instead of searching'),
        ),
      ),
      section(
        'Display',
        true,
        dropdown(
          'Pockets as',
          [
            ['surface', 'Surfaces'],
            ['spheres', 'Spheres'],
          ],
          this.display.style,
          (style) => this.setDisplay({ style }),
        ),
        dropdown(
          'Coloured by',
          [
            ['rank', 'Rank'],
            ['polarity', 'Polarity'],
          ],
          this.display.colouring,
          (colouring) => this.setDisplay({ colouring }),
        ),
        this.toggle('Lining residues of the selected', 'lining'),
        this.toggle('Docking box of the selected', 'box'),
        this.byProbability,
      ),
      section(
        'Export',
        true,
        box(
          'row wrap',
          command('Export Results', 'exportResults', "Write fpocket's NAME_out folder"),
          command('Save CSV…', 'saveTable', 'A row for each pocket'),
          button('Save PNG…', () => void savePng(), { title: 'The view as it is' }),
          command('Copy Command Line', 'copyCommandLine', 'The call that repeats this'),
          command('Copy Vina Box', 'copyBox', "The selected pocket's search space for AutoDock Vina"),
          command('Save Vina Box…', 'saveBox', "The selected pocket's search space for AutoDock Vina"),
          command('Copy for PyMOL', 'copyPymolSelection', "The selected pocket's residues as a selection"),
          command(
            'Copy for ChimeraX',
            'copyChimeraxSelection',
            "The selected pocket's residues as a selection",
          ),
        ),
      ),
    );
  }

  private toggle(label: string, name: 'lining' | 'box' | 'byProbability'): HTMLElement {
    return checkbox(label, this.display[name], (checked) => this.setDisplay({ [name]: checked }));
  }

  private setDisplay(changes: Partial<Display>): void {
    this.change(() => saved.set('display', Object.assign(this.display, changes)));
  }

  private pocket(rank?: number): ShownPocket | undefined {
    return this.content?.pockets.find((pocket) => pocket.rank === rank);
  }

  private select(rank?: number): void {
    if (rank !== undefined) this.visibility.delete(rank);
    this.host.send({ type: 'select', rank });
  }

  private show(content: StructureContent): void {
    const { title, method, parameters, predicted, pictures, pockets, residueProbability, restore } = content;
    const isOther = title !== this.content?.title;
    if (isOther || method !== this.content?.method) this.visibility.clear();
    if (isOther) this.selected = {};
    // Another chain needs a new view; an edit of a few atoms does not.
    const atomCount = pictures?.receptor.residue.length ?? this.atomCount;
    const isOtherPart = Math.abs(atomCount - this.atomCount) > 0.1 * atomCount;
    this.atomCount = atomCount;
    this.content = content;
    this.shownAtFirst = new Set(pockets.filter(startsShown).map(({ rank }) => rank));
    saved.set('restore', restore);
    this.title.textContent = this.title.title = title;
    this.method.show(method);
    this.parameters.show(method, parameters, predicted);
    this.byProbability.hidden = !residueProbability;
    this.list.fill(
      pockets.map(({ rank, title: name, summary }) => ({
        id: rank,
        title: name,
        summary,
        colour: colourOf(rank),
      })),
    );
    if (pictures)
      this.loading = this.scene
        .load(pictures)
        .then(() => (isOther || isOtherPart ? this.scene.present() : undefined));
    this.change(() => undefined);
  }

  private readonly isTicked = (rank: number): boolean =>
    this.visibility.get(rank) ?? (this.shownAtFirst.has(rank) || rank === this.selected.rank);

  private change(update: () => unknown): void {
    update();
    this.list.update(this.isTicked, this.selected.rank);
    void this.loading.then(this.redraw);
  }

  private readonly redraw = oncePerFrame(() => {
    const { content, selected } = this;
    const isShown = ({ rank }: ShownPocket): boolean =>
      this.isolated && selected.rank !== undefined ? rank === selected.rank : this.isTicked(rank);
    if (content)
      this.scene.draw(content.pockets.filter(isShown), selected, this.display, content.residueProbability);
  });
}

export const start = (): void => void new StructurePage();
