// Pockets, blobs and boxes in the 3D view.
import { Shape, type Component, type RepresentationElement } from 'ngl';
import { pointAt } from '../../src/core/geometry/vector';
import { channelsOf, POLARITY_COLOURS } from '../../src/core/pockets/palette';
import type { DockingBox } from '../../src/core/pockets/pocket';
import type { ShownSpheres } from '../protocol';
import { pocketMesh, shownRadius, type Mesh } from './meshes';
import type { Behaviour, Viewport } from './viewport';

type Triple = [number, number, number];
const rgb = (colour: string): Triple => channelsOf(colour) as Triple;

export interface PocketLook {
  readonly style: 'surface' | 'spheres';
  /** Without one, each sphere has the colour of its polarity. */
  readonly colour?: string;
}

export class Drawing {
  private readonly component?: Component;
  private readonly representation?: RepresentationElement;

  /** `vertices` counts a sphere as one. */
  private constructor(
    viewport: Viewport,
    shape: Shape,
    readonly vertices: number,
    behaviour?: Behaviour,
  ) {
    this.component = viewport.stage?.addComponentFromObject(shape) as Component | undefined;
    this.representation = this.component?.addRepresentation('buffer', {
      side: 'double',
      opaqueBack: false,
      roughness: 0.7,
    }) as RepresentationElement | undefined;
    if (this.component && behaviour) viewport.behave(this.component, behaviour);
  }

  static ofMesh(
    viewport: Viewport,
    { position, index }: Mesh,
    colourAt: (vertex: number) => Triple,
    behaviour?: Behaviour,
  ): Drawing {
    const shape = new Shape();
    const colours = new Float32Array(position.length);
    for (let vertex = 0; 3 * vertex < colours.length; vertex++) colours.set(colourAt(vertex), 3 * vertex);
    if (position.length > 0) shape.addMesh(position, colours, index);
    return new Drawing(viewport, shape, position.length / 3, behaviour);
  }

  static ofBlob(viewport: Viewport, mesh: Mesh, colour: string, behaviour: Behaviour): Drawing {
    const channels = rgb(colour);
    return Drawing.ofMesh(viewport, mesh, () => channels, behaviour);
  }

  static ofPocket(
    viewport: Viewport,
    spheres: ShownSpheres,
    { style, colour }: PocketLook,
    behaviour?: Behaviour,
  ): Drawing {
    const colours = [colour ?? POLARITY_COLOURS.polar, colour ?? POLARITY_COLOURS.apolar].map(rgb);
    if (style === 'surface' && spheres.radius.length > 0) {
      const mesh = pocketMesh(spheres);
      return Drawing.ofMesh(
        viewport,
        mesh,
        (vertex) => colours[spheres.apolar[mesh.owner?.[vertex] ?? 0]],
        behaviour,
      );
    }
    const shape = new Shape();
    spheres.radius.forEach((radius, i) =>
      shape.addSphere([...pointAt(spheres.xyz, i)], colours[spheres.apolar[i]], shownRadius(radius) / 3, ''),
    );
    return new Drawing(viewport, shape, spheres.radius.length, behaviour);
  }

  static ofBox(viewport: Viewport, { centre, size }: DockingBox, colour: string): Drawing {
    const shape = new Shape();
    const corner = (bits: number): Triple =>
      centre.map((middle, axis) => middle + (((bits >> axis) & 1) - 0.5) * size[axis]) as Triple;
    for (let bits = 0; bits < 8; bits++) {
      for (const bit of [1, 2, 4])
        if (!(bits & bit)) shape.addCylinder(corner(bits), corner(bits | bit), rgb(colour), 0.12, '');
    }
    return new Drawing(viewport, shape, 8, {
      describe: () => `Docking box of ${size.map((length) => length.toFixed(1)).join(' × ')} Å`,
    });
  }

  /** NGL lets clicks through what is under 0.3. */
  setOpacity(opacity: number): this {
    this.representation?.setParameters({ opacity, depthWrite: opacity === 1 });
    return this;
  }

  remove(): void {
    this.component?.stage.removeComponent(this.component);
  }
}
