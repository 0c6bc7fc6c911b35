import { aminoAcidOf, type AminoAcid } from '../structure/residue-names';
import type { Structure } from '../structure/structure';
import { pairStatistics, type PairStatistics } from './measures';
import type { Parameters } from './parameters';
import type { Site, Spheres } from './pocket';
import type { SurfaceArea } from './surface-area';

/** A site as a descriptor sees it. What several descriptors share is worked out once. */
export class SiteView implements Site {
  readonly spheres: Spheres;
  readonly atoms: Int32Array;
  readonly residues: Int32Array;
  #aminoAcids?: AminoAcid[];
  #pairs?: PairStatistics;
  #area?: SurfaceArea;

  constructor(
    site: Site,
    /** The atoms and residues that the site's indices point into. */
    readonly receptor: Structure,
    readonly parameters: Parameters,
    private readonly measureArea: (site: Site) => SurfaceArea,
  ) {
    ({ spheres: this.spheres, atoms: this.atoms, residues: this.residues } = site);
  }

  /** The lining residues that are amino acids. A variant counts as its parent. */
  get aminoAcids(): readonly AminoAcid[] {
    if (!this.#aminoAcids) {
      this.#aminoAcids = [];
      for (const residue of this.residues) {
        const acid = aminoAcidOf(this.receptor.residues.name[residue]);
        if (acid) this.#aminoAcids.push(acid);
      }
    }
    return this.#aminoAcids;
  }

  get pairs(): PairStatistics {
    return (this.#pairs ??= pairStatistics(this.spheres));
  }

  get area(): SurfaceArea {
    return (this.#area ??= this.measureArea(this));
  }
}
