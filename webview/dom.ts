// Elements are made here and never from HTML, so a name from a file can only ever be text.
type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const result = Object.assign(document.createElement(tag), properties);
  result.append(...children.filter((child) => child !== false && child !== undefined));
  return result;
}

export const box = (className: string, ...children: Child[]): HTMLDivElement =>
  element('div', { className }, ...children);

export function section(title: string, open: boolean, ...children: Child[]): HTMLDetailsElement {
  return element('details', { open }, element('summary', {}, title), ...children);
}

export function swatch(colour: string): HTMLElement {
  const result = element('span', { className: 'swatch' });
  result.style.background = colour;
  return result;
}

/** The toolkit has no slider. */
export function slider(
  label: string,
  range: { min: number; max: number; step: number },
  onInput: (value: number) => void,
): HTMLInputElement {
  const input = element('input', {
    type: 'range',
    ariaLabel: label,
    min: String(range.min),
    max: String(range.max),
    step: String(range.step),
  });
  input.addEventListener('input', () => onInput(input.valueAsNumber));
  return input;
}

/** Runs `work` at most once a frame, however often it is asked for. */
export function oncePerFrame(work: () => void): () => void {
  let due = false;
  return () => {
    if (due) return;
    due = true;
    requestAnimationFrame(() => {
      due = false;
      work();
    });
  };
}

/** A colour of the editor's theme, as in `editor-background`. */
export function themeColour(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--vscode-${name}`).trim();
}

export function isDarkTheme(): boolean {
  return ['vscode-dark', 'vscode-high-contrast'].includes(document.body.dataset.vscodeThemeKind ?? '');
}

export function onThemeChange(listener: () => void): void {
  new MutationObserver(listener).observe(document.body, { attributeFilter: ['data-vscode-theme-id'] });
}
