// The spread of a grid's values, under the isovalue's slider.
import { element, onThemeChange, themeColour } from '../dom';

const BINS = 64;

export class Histogram {
  readonly element = element('canvas', {
    className: 'histogram',
    width: 4 * BINS,
    height: 96,
    role: 'img',
    ariaLabel: 'Histogram of the values',
    title: 'How many points have each value, on a logarithmic scale',
  });
  private counts = new Float64Array(BINS);
  private cut = 0;

  constructor() {
    onThemeChange(() => this.mark(this.cut));
  }

  /** Of the values' sizes from 0 to `top`. Zeros, which are most of a density grid, are left out. */
  fill(values: Float32Array, top: number): void {
    this.counts = new Float64Array(BINS);
    for (const value of values)
      if (value !== 0) this.counts[Math.min(BINS - 1, Math.floor((BINS * Math.abs(value)) / top))]++;
  }

  /** Colours the bars from this share of the range on. */
  mark(cut: number): void {
    this.cut = cut;
    const { width, height } = this.element;
    const context = this.element.getContext('2d');
    if (!context) return;
    const highest = Math.log1p(Math.max(1, ...this.counts));
    context.clearRect(0, 0, width, height);
    this.counts.forEach((count, bin) => {
      const bar = (height * Math.log1p(count)) / highest;
      context.fillStyle =
        bin + 1 > cut * BINS ? themeColour('textLink-foreground') : 'rgba(128, 128, 128, 0.5)';
      context.fillRect((bin * width) / BINS, height - bar, width / BINS - 1, bar);
    });
  }
}
