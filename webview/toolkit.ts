// The only file that imports the toolkit, which is deprecated upstream: replacing it means changing this.
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeDropdown,
  vsCodeOption,
  type Button,
  type Checkbox,
  type Dropdown,
  type Option,
} from '@vscode/webview-ui-toolkit';
import { element } from './dom';

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeCheckbox(), vsCodeDropdown(), vsCodeOption());

export type Control = HTMLElement & { disabled: boolean; appearance: string };
export type Toggle = HTMLElement & { checked: boolean };

export function button(label: string, onClick: () => void, { title = '', primary = false } = {}): Control {
  const result = document.createElement('vscode-button') as Button;
  Object.assign(result, { textContent: label, title, appearance: primary ? 'primary' : 'secondary' });
  result.addEventListener('click', () => result.disabled || onClick());
  return result;
}

/** `onChange` is called for the user's changes only. With `hideLabel`, only a screen reader gets the label. */
export function checkbox(
  label: string,
  checked: boolean,
  onChange: (checked: boolean) => void,
  { hideLabel = false } = {},
): Toggle {
  const result = document.createElement('vscode-checkbox') as Checkbox;
  Object.assign(result, { checked, textContent: hideLabel ? '' : label, title: hideLabel ? label : '' });
  const report = (): void => void setTimeout(() => onChange(result.checked));
  result.addEventListener('click', report);
  result.addEventListener('keypress', ({ key }) => key === ' ' && report());
  // The toolkit labels it with its text when it is attached.
  requestAnimationFrame(() => result.setAttribute('aria-label', label));
  return result;
}

export function dropdown<Value extends string>(
  label: string,
  choices: readonly (readonly [Value, string])[],
  value: Value,
  onChange: (value: Value) => void,
): HTMLElement {
  const result = document.createElement('vscode-dropdown') as Dropdown;
  for (const [choice, text] of choices) {
    const option = document.createElement('vscode-option') as Option;
    option.setAttribute('value', choice);
    option.toggleAttribute('selected', choice === value);
    option.textContent = text;
    result.append(option);
  }
  result.ariaLabel = label;
  result.addEventListener('change', () => onChange(result.value as Value));
  return element('div', { className: 'field' }, element('span', {}, label), result);
}
