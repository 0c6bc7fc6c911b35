import type { MethodName } from '../src/core/pockets/parameters';
import { element } from './dom';
import { button } from './toolkit';

const EXPLANATIONS: Readonly<Record<MethodName, string>> = {
  learned: 'A trained model finds and ranks the sites, and gives each a probability.',
  classic: "fpocket's clustering and score.",
};

/** Shows which method is in use, and switches with one click. */
export class MethodSwitch {
  readonly element = element('div', { className: 'switch', role: 'group', ariaLabel: 'Method' });
  private method?: MethodName;
  private readonly buttons = (['learned', 'classic'] as const).map((method) => {
    const label = method[0].toUpperCase() + method.slice(1);
    const control = button(label, () => method !== this.method && this.onSwitch(method), {
      title: EXPLANATIONS[method],
    });
    this.element.append(control);
    return { method, control };
  });

  constructor(private readonly onSwitch: (method: MethodName) => void) {}

  show(current: MethodName): this {
    this.method = current;
    for (const { method, control } of this.buttons) {
      control.appearance = method === current ? 'primary' : 'secondary';
      control.ariaPressed = String(method === current);
    }
    return this;
  }
}
