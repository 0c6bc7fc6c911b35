// uPlot, fitted to its container and to the editor's theme.
import uPlot from 'uplot';
import type { Column } from '../../src/core/pockets/pocket';
import { box, element, onThemeChange, swatch, themeColour } from '../dom';

export interface PlotOptions extends Omit<uPlot.Options, 'width' | 'height' | 'axes'> {
  readonly x: uPlot.Axis;
  readonly y: uPlot.Axis;
}

export const axisTitle = ({ label, unit }: Pick<Column, 'label' | 'unit'>): string =>
  unit ? `${label} (${unit})` : label;

export const WHOLE_STEPS = [1, 10, 100, 1000, 10_000, 100_000].flatMap((power) => [
  power,
  2 * power,
  5 * power,
]);

function themed(axis: uPlot.Axis): uPlot.Axis {
  const font = `12px ${themeColour('font-family')}`;
  const lines = { stroke: 'rgba(128, 128, 128, 0.22)', width: 1 };
  return {
    stroke: () => themeColour('foreground'),
    font,
    labelFont: font,
    labelSize: 20,
    grid: lines,
    ticks: lines,
    ...axis,
  };
}

export class Plot {
  private readonly area = element('div', { className: 'plot-area', role: 'img' });
  private readonly key = box('row wrap');
  readonly element = box('plot', this.key, this.area);
  chart?: uPlot;

  constructor() {
    new ResizeObserver(() => this.area.clientWidth > 0 && this.chart?.setSize(this.size)).observe(this.area);
    onThemeChange(() => this.chart?.redraw());
  }

  private get size(): { width: number; height: number } {
    return { width: this.area.clientWidth, height: this.area.clientHeight };
  }

  /** A series with a label and a plain colour gets a place in the key. */
  draw({ x, y, series, cursor, ...options }: PlotOptions, data: uPlot.AlignedData): uPlot {
    this.chart?.destroy();
    this.area.ariaLabel = `${String(y.label)} against ${String(x.label)}`;
    this.key.replaceChildren(
      ...series.flatMap(({ label, stroke, dash }) => {
        if (typeof label !== 'string' || typeof stroke !== 'string') return [];
        return box(
          'row',
          swatch(dash ? `repeating-linear-gradient(to right, ${stroke} 0 3px, transparent 3px 5px)` : stroke),
          label,
        );
      }),
    );
    const settings: uPlot.Options = {
      ...this.size,
      ...options,
      series,
      axes: [themed({ size: 32, ...x }), themed({ size: 52, ...y })],
      scales: { ...options.scales, x: { time: false, ...options.scales?.x } },
      legend: { show: false },
      cursor: { drag: { x: false, y: false }, y: false, ...cursor },
    };
    return (this.chart = new uPlot(settings, data, this.area));
  }
}
