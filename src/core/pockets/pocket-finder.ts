import { extent, mean, select } from '../arrays';
import { boundsOf, centroid, sizeOf, type Vec3 } from '../geometry/vector';
import { voronoiOf, type Voronoi } from '../geometry/voronoi';
import type { Structure } from '../structure/structure';
import { alphaSpheres, selectSpheres, siteOf, type AlphaSpheres } from './alpha-spheres';
import type { Descriptor } from './descriptors';
import type { Candidates, Method } from './method';
import type { Parameters } from './parameters';
import type { DescriptorValues, DockingBox, Pocket, Site, Spheres } from './pocket';
import { SiteView } from './site-view';
import { AreaMeter, type SurfaceArea } from './surface-area';

/** How pockets are found, described and ranked. */
export interface Recipe {
  readonly method: Method;
  readonly parameters: Parameters;
  readonly descriptors: readonly Descriptor[];
  /** Ranks in place of the method's own score. */
  readonly score?: (descriptors: DescriptorValues, site: SiteView) => number;
}

/** Room around the sphere centres for a ligand's outer atoms, in Å. */
const BOX_MARGIN = 4;

function dockingBox({ xyz }: Spheres): DockingBox {
  const bounds = boundsOf(xyz);
  const [x, y, z] = sizeOf(bounds);
  const centre: Vec3 = [bounds.min[0] + x / 2, bounds.min[1] + y / 2, bounds.min[2] + z / 2];
  return { centre, size: [x + 2 * BOX_MARGIN, y + 2 * BOX_MARGIN, z + 2 * BOX_MARGIN] };
}

/** One receptor under one recipe. Found and explicit pockets are described by the same path. */
export class PocketFinder {
  readonly spheres: AlphaSpheres;
  readonly candidates: Candidates;
  private readonly views = new Map<Int32Array, SiteView>();
  private readonly ranges = new Map<Descriptor, { min: number; max: number }>();
  private areaMeter?: AreaMeter;

  /** The Voronoi diagram does not depend on the recipe, so it can be reused. */
  constructor(
    readonly receptor: Structure,
    private readonly recipe: Recipe,
    voronoi: Voronoi = voronoiOf(receptor.xyz),
  ) {
    const { method, parameters } = recipe;
    this.spheres = alphaSpheres(receptor, voronoi, parameters);
    this.candidates = method({ receptor, voronoi, spheres: this.spheres, parameters });
  }

  /** The candidates that pass the filters. */
  keptClusters(): Int32Array[] {
    const { minSpheres, minApolarProportion } = this.recipe.parameters;
    const { apolar } = this.spheres;
    return this.candidates.clusters.filter(
      (cluster) => cluster.length >= minSpheres && mean(select(apolar, cluster)) >= minApolarProportion,
    );
  }

  /** The kept pockets, by rank. */
  pockets(): Pocket[] {
    return this.keptClusters()
      .map((cluster) => this.describe(cluster))
      .sort((a, b) => b.score - a.score)
      .map((pocket, index) => ({ ...pocket, rank: index + 1 }));
  }

  /** Describes any set of the alpha spheres as one pocket, with no rank. */
  describe(cluster: Int32Array, liningAtoms?: Int32Array): Pocket {
    const site = liningAtoms ? this.newView(cluster, liningAtoms) : this.view(cluster);
    const descriptors: Record<string, number> = {};
    for (const descriptor of this.recipe.descriptors) {
      const { column, normalised } = descriptor;
      descriptors[column] = descriptor.compute(site);
      if (normalised)
        descriptors[normalised === 'beside' ? `${column}_norm` : column] = this.normalise(
          descriptor,
          descriptors[column],
        );
    }
    const rating = this.candidates.rate(cluster, descriptors);
    const { spheres, atoms, residues } = site;
    return {
      rank: 0,
      ...rating,
      score: this.recipe.score?.(descriptors, site) ?? rating.score,
      centre: centroid(spheres.xyz),
      descriptors,
      box: dockingBox(spheres),
      spheres,
      atoms,
      residues,
    };
  }

  private normalise(descriptor: Descriptor, value: number): number {
    let range = this.ranges.get(descriptor);
    if (!range) {
      range = extent(this.candidates.clusters.map((cluster) => descriptor.compute(this.view(cluster))));
      this.ranges.set(descriptor, range);
    }
    // Means of equal values can differ in their last bits, which must not be stretched to 0 and 1.
    return range.max - range.min > 1e-12 * Math.abs(range.max)
      ? (value - range.min) / (range.max - range.min)
      : 0;
  }

  private view(cluster: Int32Array): SiteView {
    let view = this.views.get(cluster);
    if (!view) this.views.set(cluster, (view = this.newView(cluster)));
    return view;
  }

  private newView(cluster: Int32Array, liningAtoms?: Int32Array): SiteView {
    const site = siteOf(this.receptor, selectSpheres(this.spheres, cluster), liningAtoms);
    return new SiteView(site, this.receptor, this.recipe.parameters, this.measureArea);
  }

  private readonly measureArea = (site: Site): SurfaceArea =>
    (this.areaMeter ??= new AreaMeter(this.receptor)).measure(site);
}
