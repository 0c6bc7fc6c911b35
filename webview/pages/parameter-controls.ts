// A slider for each parameter that declares one.
import {
  appliesTo,
  longFlag,
  PARAMETERS,
  type MethodName,
  type Parameter,
  type Parameters,
} from '../../src/core/pockets/parameters';
import { box, element, slider } from '../dom';

export class ParameterControls {
  readonly element = box('parameters');
  private readonly controls = PARAMETERS.flatMap((parameter) =>
    parameter.slider ? [this.control(parameter, parameter.slider)] : [],
  );

  constructor(private readonly onChange: (parameters: Partial<Parameters>) => void) {}

  show(method: MethodName, parameters: Parameters, predicted: boolean): void {
    for (const { parameter, row, input, showValue } of this.controls) {
      row.hidden = !appliesTo(parameter, method) || (parameter.name === 'minPlddt' && !predicted);
      // The slider in the user's hand is ahead of the results.
      if (input === document.activeElement && document.hasFocus()) continue;
      input.valueAsNumber = parameters[parameter.name];
      showValue(parameters[parameter.name]);
    }
  }

  private control(
    parameter: Parameter,
    range: NonNullable<Parameter['slider']>,
  ): { parameter: Parameter; row: HTMLElement; input: HTMLInputElement; showValue: (value: number) => void } {
    const { name, label, help, unit, flag } = parameter;
    const output = element('output');
    const showValue = (value: number): void =>
      void (output.value = unit ? `${value} ${unit}` : String(value));
    const input = slider(label, range, (value) => {
      showValue(value);
      this.onChange({ [name]: value });
    });
    const row = element(
      'label',
      { className: 'parameter', title: `${help} (${flag ? `-${flag}` : longFlag(name)})` },
      element('span', {}, label),
      input,
      output,
    );
    this.element.append(row);
    return { parameter, row, input, showValue };
  }
}
