// A table that sorts by any column, and whose rows open with a click or with Enter.
import { box, element } from '../dom';
import { button } from '../toolkit';

export interface TableColumn<Row> {
  readonly title: string;
  readonly explanation: string;
  /** What it sorts by. Text goes on the left, and numbers on the right. */
  value(row: Row): number | string;
  text?(row: Row): string;
}

const PAGE = 200;

export function sortableTable<Row>(
  label: string,
  columns: readonly TableColumn<Row>[],
  rows: readonly Row[],
  open: (row: Row) => void,
): HTMLElement {
  const sorted = [...rows];
  const isText = columns.map((column) => rows.length > 0 && typeof column.value(rows[0]) === 'string');
  const classOf = (index: number): string => (isText[index] ? 'text' : '');
  const body = element('tbody');
  const more = button('Show More Rows', () => extend());

  const line = (row: Row): HTMLElement => {
    const [first, ...rest] = columns.map((column) => column.text?.(row) ?? String(column.value(row)));
    const link = element('button', { className: 'link', title: `Open ${first} in 3D` }, first);
    return element(
      'tr',
      { onclick: () => open(row) },
      ...[link, ...rest].map((content, index) => element('td', { className: classOf(index) }, content)),
    );
  };
  const extend = (): void => {
    body.append(...sorted.slice(body.rows.length, body.rows.length + PAGE).map(line));
    more.hidden = body.rows.length === sorted.length;
  };
  const sortBy = (index: number): void => {
    // Text starts from A and numbers from the largest; a second click turns that around.
    const { ariaSort } = headings[index];
    const sign = (ariaSort ? ariaSort === 'descending' : isText[index]) ? 1 : -1;
    headings.forEach(
      (heading, other) => (heading.ariaSort = other !== index ? null : sign > 0 ? 'ascending' : 'descending'),
    );
    sorted.sort((p, q) => {
      const a = columns[index].value(p),
        b = columns[index].value(q);
      return sign * (a < b ? -1 : +(a > b));
    });
    body.replaceChildren();
    extend();
  };
  const headings = columns.map(({ title, explanation }, index) =>
    element(
      'th',
      { scope: 'col', className: classOf(index) },
      element('button', { title: explanation, onclick: () => sortBy(index) }, title),
    ),
  );

  extend();
  return box(
    'table',
    element('table', { ariaLabel: label }, element('thead', {}, element('tr', {}, ...headings)), body),
    more,
  );
}
