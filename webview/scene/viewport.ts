// NGL's stage, fitted to the editor: its theme, its keyboard, and what to do without WebGL.
import { Stage, Vector3, type Component, type PickingProxy } from 'ngl';
import type { Bounds } from '../../src/core/geometry/vector';
import { box, element, onThemeChange, themeColour } from '../dom';

/** What a component says under the pointer, and does when clicked. */
export interface Behaviour {
  describe(pick: PickingProxy): string;
  click?(pick: PickingProxy): void;
  /** Whether a click goes on to what is inside it. */
  seeThrough?(): boolean;
}

const KEYS =
  'Drag or use the arrow keys to turn, scroll or press + and − to zoom, and press Home to see everything.';
const TURNS: Readonly<Record<string, number[]>> = {
  ArrowLeft: [0, 1, 0],
  ArrowRight: [0, -1, 0],
  ArrowUp: [-1, 0, 0],
  ArrowDown: [1, 0, 0],
};
const ZOOMS: Readonly<Record<string, number>> = { '+': 0.15, '=': 0.15, '-': -0.15 };

function hasWebGl(): boolean {
  const context =
    document.createElement('canvas').getContext('webgl2') ??
    document.createElement('canvas').getContext('webgl');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

export class Viewport {
  private readonly canvas = element('div', {
    className: 'canvas',
    tabIndex: 0,
    role: 'application',
    ariaLabel: `3D view. ${KEYS}`,
  });
  private readonly caption = element('div', { className: 'caption', role: 'status' });
  readonly legend = box('legend');
  readonly element = box('viewport', this.canvas, this.legend, this.caption);
  /** Missing without WebGL. */
  readonly stage?: Stage;
  private readonly behaviours = new WeakMap<Component, Behaviour>();

  constructor(private readonly onClickNothing: () => void = () => undefined) {
    if (!hasWebGl()) {
      this.element.replaceChildren(
        element(
          'p',
          { className: 'empty', role: 'alert' },
          'The 3D view needs WebGL, which is not available here. Everything else still works.',
        ),
      );
      return;
    }
    const stage = (this.stage = new Stage(this.canvas, {
      tooltip: false,
      cameraType: 'orthographic',
      fogNear: 55,
      fogFar: 110,
      clipDist: 0,
      ambientIntensity: 0.3,
      lightIntensity: 1.15,
    }));
    const followTheme = (): void =>
      void stage.setParameters({ backgroundColor: themeColour('editor-background') });
    followTheme();
    onThemeChange(followTheme);
    new ResizeObserver(() => this.fit(stage)).observe(this.canvas);
    // NGL's own clicks move the camera and start measurements, and its keys start animations.
    stage.mouseControls.remove('clickPick-*');
    stage.keyControls.clear();
    stage.signals.hovered.add(
      (pick?: PickingProxy) =>
        (this.caption.textContent = (pick && this.behaviours.get(pick.component)?.describe(pick)) ?? ''),
    );
    stage.signals.clicked.add((pick?: PickingProxy) => this.click(stage, pick));
    this.canvas.addEventListener('keydown', (event) => this.press(stage, event));
    this.canvas.addEventListener(
      'focus',
      () => this.canvas.matches(':focus-visible') && (this.caption.textContent = KEYS),
    );
    for (const leaving of ['blur', 'mouseleave'])
      this.canvas.addEventListener(leaving, () => (this.caption.textContent = ''));
  }

  behave(component: Component, behaviour: Behaviour): void {
    this.behaviours.set(component, behaviour);
  }

  /** What is drawn, for tests and bug reports. */
  report(counts: Readonly<Record<string, number>>): void {
    for (const [name, count] of Object.entries(counts)) this.element.dataset[name] = String(count);
  }

  /** `margin` is in Å. */
  frame({ min, max }: Bounds, margin: number, animate = true): void {
    const { stage } = this;
    if (!stage) return;
    this.fit(stage);
    const [low, high] = [new Vector3(...min), new Vector3(...max)];
    const { width, height } = stage.viewer;
    const span =
      (Math.max(...high.clone().sub(low).toArray()) + 2 * margin) * Math.max(1, height / (width || 1));
    const distance = span / 2 / Math.tan((stage.viewer.perspectiveCamera.fov * Math.PI) / 360);
    const moves = animate && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    stage.animationControls.zoomMove(low.add(high).multiplyScalar(0.5), -distance, moves ? 400 : 0);
  }

  async png(): Promise<Uint8Array | undefined> {
    const image = await this.stage?.makeImage({
      factor: 2,
      antialias: true,
      trim: false,
      transparent: false,
    });
    return image && new Uint8Array(await image.arrayBuffer());
  }

  private fit(stage: Stage): void {
    if (this.canvas.clientHeight === 0) return;
    stage.handleResize();
    // Otherwise an orthographic view keeps its scale, and a smaller panel crops it.
    stage.viewer.updateZoom();
  }

  private click(stage: Stage, pick?: PickingProxy): void {
    if (!pick) return this.onClickNothing();
    if (this.behaviours.get(pick.component)?.seeThrough?.()) {
      const { x, y } = stage.mouseObserver.canvasPosition;
      pick.component.setVisibility(false);
      const inner = stage.pickingControls.pick(x, y);
      pick.component.setVisibility(true);
      if (inner) return this.behaviours.get(inner.component)?.click?.(inner);
    }
    this.behaviours.get(pick.component)?.click?.(pick);
  }

  private press(stage: Stage, event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in TURNS) stage.viewerControls.spin(TURNS[event.key], Math.PI / 18);
    else if (event.key in ZOOMS) stage.viewerControls.zoom(ZOOMS[event.key]);
    else if (event.key === 'Home') stage.autoView(400);
    else return;
    event.preventDefault();
  }
}
