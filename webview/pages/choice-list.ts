// A list of pockets or blobs: each row has a tick, a colour, and a button with its name.
import { box, element, swatch } from '../dom';
import { button, checkbox, type Toggle } from '../toolkit';

export interface Choice {
  readonly id: number;
  readonly title: string;
  readonly summary: string;
  readonly colour: string;
}

interface Actions {
  /** As in `Show`, before the row's title. */
  readonly tickLabel: string;
  tick(id: number, ticked: boolean): void;
  choose(id: number): void;
}

/** More rows than this come a page at a time. */
const PAGE = 50;

export class ChoiceList {
  readonly element = element('div', { className: 'choices', role: 'list' });
  private choices: readonly Choice[] = [];
  private rows: { id: number; tick: Toggle; name: HTMLElement }[] = [];
  private isTicked: (id: number) => boolean = () => false;

  constructor(
    private readonly emptyText: string,
    private readonly actions: Actions,
  ) {}

  fill(choices: readonly Choice[], most = PAGE): void {
    this.choices = choices;
    this.rows = [];
    const rows = choices.slice(0, most).map((choice) => this.row(choice));
    const more =
      choices.length > most &&
      button(`List more of the ${choices.length}`, () => this.fill(choices, most + PAGE));
    this.element.replaceChildren(...rows, more || (choices.length === 0 ? box('empty', this.emptyText) : ''));
  }

  update(isTicked: (id: number) => boolean, current?: number): void {
    this.isTicked = isTicked;
    const place = this.choices.findIndex(({ id }) => id === current);
    if (place >= this.rows.length) this.fill(this.choices, place + 1);
    for (const { id, tick, name } of this.rows) {
      tick.checked = isTicked(id);
      const wasCurrent = name.ariaCurrent === 'true';
      name.ariaCurrent = String(id === current);
      if (id === current && !wasCurrent) name.scrollIntoView({ block: 'nearest' });
    }
  }

  private row({ id, title, summary, colour }: Choice): HTMLElement {
    const { actions } = this;
    const tick = checkbox(
      `${actions.tickLabel} ${title}`,
      this.isTicked(id),
      (ticked) => actions.tick(id, ticked),
      { hideLabel: true },
    );
    const name = element(
      'button',
      { className: 'choice', title: `${title} · ${summary}`, onclick: () => actions.choose(id) },
      swatch(colour),
      element('b', {}, title),
      element('span', { className: 'quiet' }, summary),
    );
    this.rows.push({ id, tick, name });
    return element('div', { className: 'row', role: 'listitem' }, tick, name);
  }
}
