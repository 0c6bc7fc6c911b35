import type { Spheres } from '../../core/pockets/pocket';
import { SYMBOLS } from '../../core/structure/elements';
import type { Structure } from '../../core/structure/structure';
import { ByteWriter } from '../text/byte-writer';

const COLUMNS =
  `group_PDB type_symbol label_atom_id label_alt_id label_comp_id label_asym_id label_seq_id auth_asym_id
  auth_seq_id pdbx_PDB_ins_code id Cartn_x Cartn_y Cartn_z occupancy B_iso_or_equiv pdbx_PDB_model_num`.split(
    /\s+/,
  );

function value(text: string, whenEmpty = '?'): string {
  if (text === '') return whenEmpty;
  if (/^[A-Za-z0-9][A-Za-z0-9+*-]*$/.test(text)) return text;
  const printable = text.replace(/[^ -~]/g, '?').replace(/" /g, '"?');
  return printable.includes('"') && !/' /.test(printable) ? `'${printable}'` : `"${printable}"`;
}

/** Writes an mmCIF file that holds one `_atom_site` loop. */
export class CifWriter {
  model = 1;

  static header(name: string): string {
    return `data_${name.replace(/[^\w.-]/g, '_').slice(0, 70)}\n#\nloop_\n${COLUMNS.map((column) => `_atom_site.${column}\n`).join('')}`;
  }

  /** Without a name there is no header: the rows go on from another writer's. */
  constructor(
    name?: string,
    readonly out = new ByteWriter(),
  ) {
    if (name !== undefined) this.out.text(CifWriter.header(name));
  }

  atoms(structure: Structure, chosen: Iterable<number> = structure.residue.keys()): this {
    const { residues, altLoc } = structure;
    let labelled = -1,
      label = '';
    for (const i of chosen) {
      const r = structure.residue[i];
      if (r !== labelled) {
        const chain = value(residues.chain[r], '""'),
          number = residues.number[r];
        label = `${value(residues.name[r])} ${value(residues.chain[r], '.')} ${number} ${chain} ${number} ${value(residues.insertionCode[r])} `;
        labelled = r;
      }
      const location = altLoc[i] ? value(String.fromCharCode(altLoc[i])) : '.';
      this.out.text(structure.hetero[i] ? 'HETATM ' : 'ATOM ');
      this.out.text(`${SYMBOLS[structure.element[i]]} ${value(structure.name[i])} ${location} `).text(label);
      this.position(structure.serial[i], structure.xyz, i, structure.occupancy[i], structure.bFactor[i]);
    }
    return this;
  }

  /** As dummy atoms of residue STP, whose number is the pocket's. */
  sphereCentres(spheres: Spheres, pocketNumber: number, firstSerial: number): this {
    for (let i = 0; i < spheres.count; i++) {
      this.out.text(`HETATM Ve ${spheres.apolar[i] ? 'APOL' : 'POL'} . STP C . C ${pocketNumber} ? `);
      this.position(firstSerial + i, spheres.xyz, i, 0, 0);
    }
    return this;
  }

  private position(serial: number, xyz: Float64Array, i: number, occupancy: number, bFactor: number): void {
    const { out } = this;
    out.fixed(serial, 0);
    for (let axis = 0; axis < 3; axis++) out.text(' ').fixed(xyz[3 * i + axis], 3);
    out.text(' ').fixed(occupancy, 2).text(' ').fixed(bFactor, 2).text(' ').fixed(this.model, 0).text('\n');
  }

  finish(): Buffer {
    return this.out.finish();
  }
}
