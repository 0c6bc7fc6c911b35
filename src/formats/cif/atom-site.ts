// The `_atom_site` table, whether it comes as text or as BinaryCIF. Columns may be in any order, and only
// the coordinates and names are needed. The author's chains and numbers are preferred to the archive's.
import { InputError } from '../../core/errors';
import { StructureBuilder } from '../../core/structure/builder';
import { elementOfSymbol } from '../../core/structure/elements';
import { isMonomer } from '../../core/structure/residue-names';
import { quoted } from '../../core/words';
import { notACoordinate } from '../text/lines';

/** One column's value in the current row. A missing value is an empty text, or NaN. */
export interface Field {
  text(): string;
  /** In upper case. */
  name(): string;
  number(): number;
}

const MISSING: Field = { text: () => '', name: () => '', number: () => NaN };

export class AtomSite {
  readonly builder: StructureBuilder;
  private readonly models = new Map<number, number>();
  private readonly elements = new Map<string, number>();
  private readonly fields;
  private residue = { name: '', chain: '', number: NaN, insertionCode: '' };

  /** `column` finds a column by its name in lower case. */
  constructor(
    column: (name: string) => Field | undefined,
    private readonly model: number,
    expectedAtoms: number,
    line?: number,
  ) {
    const optional = (name: string): Field => column(name) ?? MISSING;
    const required = (...names: string[]): Field[] => {
      if (!names.some(column))
        throw new InputError(`_atom_site has no column ${names.join(' or ')}`, { line });
      return names.map(optional);
    };
    this.fields = {
      xyz: ['cartn_x', 'cartn_y', 'cartn_z'].flatMap((name) => required(name)),
      name: required('auth_atom_id', 'label_atom_id'),
      residueName: required('auth_comp_id', 'label_comp_id'),
      number: required('auth_seq_id', 'label_seq_id'),
      chain: column('auth_asym_id') ?? optional('label_asym_id'),
      insertionCode: optional('pdbx_pdb_ins_code'),
      altLoc: optional('label_alt_id'),
      symbol: optional('type_symbol'),
      record: optional('group_pdb'),
      serial: optional('id'),
      occupancy: optional('occupancy'),
      bFactor: optional('b_iso_or_equiv'),
      model: optional('pdbx_pdb_model_num'),
    };
    this.builder = new StructureBuilder(expectedAtoms);
  }

  get modelCount(): number {
    return this.models.size;
  }

  /** Takes in the row that the fields are at. */
  addRow(line: number): void {
    const { fields, builder, models } = this;
    const modelNumber = fields.model.number() || 0;
    if (!models.has(modelNumber)) models.set(modelNumber, models.size + 1);
    if (models.get(modelNumber) !== this.model) return;

    const { atom } = builder;
    atom.line = line;
    atom.x = this.coordinate(0);
    atom.y = this.coordinate(1);
    atom.z = this.coordinate(2);
    atom.name = fields.name[0].name() || fields.name[1].name();
    atom.altLoc = fields.altLoc.text().charCodeAt(0) || 0;
    atom.element = this.element(fields.symbol.name());
    atom.serial = fields.serial.number() || builder.count + 1;
    const occupancy = fields.occupancy.number(),
      bFactor = fields.bFactor.number();
    atom.occupancy = Number.isFinite(occupancy) ? occupancy : 1;
    atom.bFactor = Number.isFinite(bFactor) ? bFactor : 0;

    const name = fields.residueName[0].name() || fields.residueName[1].name();
    const chain = fields.chain.text(),
      number = this.residueNumber(),
      insertionCode = fields.insertionCode.name();
    const record = fields.record.name();
    atom.hetero = record ? record !== 'ATOM' : !isMonomer(name);
    const last = this.residue;
    if (
      number !== last.number ||
      name !== last.name ||
      chain !== last.chain ||
      insertionCode !== last.insertionCode
    ) {
      this.residue = { name, chain, number, insertionCode };
      builder.setResidue(name, chain, number, insertionCode);
    }
    builder.addAtom();
  }

  private coordinate(axis: number): number {
    const field = this.fields.xyz[axis];
    const value = field.number();
    if (Number.isNaN(value))
      throw notACoordinate(axis, field.text() || '?', this.builder.atom.line || undefined);
    return value;
  }

  private residueNumber(): number {
    for (const field of this.fields.number) {
      const number = field.number();
      if (number === (number | 0)) return number;
      if (field.text())
        throw new InputError(`the residue number ${quoted(field.text())} is not a number`, {
          line: this.builder.atom.line || undefined,
        });
    }
    return 0;
  }

  private element(symbol: string): number {
    let element = this.elements.get(symbol);
    if (element === undefined)
      this.elements.set(symbol, (element = elementOfSymbol(symbol.replace(/[\d+-]+$/, '')) ?? -1));
    return element;
  }
}

/** What a category's presence says about a file. ModelCIF's quality metrics hold the pLDDT. */
export function originOfCategories(names: readonly string[]): 'predicted' | 'experimental' | undefined {
  if (names.some((name) => name.startsWith('ma_qa_metric'))) return 'predicted';
  return names.some((name) =>
    ['refine', 'reflns', 'em_3d_reconstruction', 'pdbx_nmr_ensemble'].includes(name),
  )
    ? 'experimental'
    : undefined;
}
