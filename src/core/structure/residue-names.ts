const names = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

export interface AminoAcid {
  /** Its place in `AMINO_ACIDS`. */
  readonly index: number;
  readonly code: string;
  readonly name: string;
  /** Monera et al., J. Pept. Sci. 1995, 1:319. */
  readonly hydrophobicity: number;
  readonly volume: number;
  readonly polarity: number;
  readonly charge: number;
}

/** In the order of their one-letter codes, which is that of the tables' columns. */
export const AMINO_ACIDS: readonly AminoAcid[] = (
  [
    ['ALA', 'Alanine', 41, 2, 0, 0],
    ['CYS', 'Cysteine', 49, 3, 0, 0],
    ['ASP', 'Aspartate', -55, 3, 1, -1],
    ['GLU', 'Glutamate', -31, 4, 1, -1],
    ['PHE', 'Phenylalanine', 100, 6, 0, 0],
    ['GLY', 'Glycine', 0, 1, 0, 0],
    ['HIS', 'Histidine', 8, 4, 1, 1],
    ['ILE', 'Isoleucine', 99, 5, 0, 0],
    ['LYS', 'Lysine', -23, 6, 1, 1],
    ['LEU', 'Leucine', 97, 5, 0, 0],
    ['MET', 'Methionine', 74, 5, 0, 0],
    ['ASN', 'Asparagine', -28, 3, 1, 0],
    ['PRO', 'Proline', -46, 3, 0, 0],
    ['GLN', 'Glutamine', -10, 4, 1, 0],
    ['ARG', 'Arginine', -14, 7, 1, 1],
    ['SER', 'Serine', -5, 2, 1, 0],
    ['THR', 'Threonine', 13, 3, 1, 0],
    ['VAL', 'Valine', 76, 4, 0, 0],
    ['TRP', 'Tryptophan', 97, 8, 1, 0],
    ['TYR', 'Tyrosine', 63, 7, 1, 0],
  ] as const
).map(([code, name, hydrophobicity, volume, polarity, charge], index) => ({
  index,
  code,
  name,
  hydrophobicity,
  volume,
  polarity,
  charge,
}));

/** Modified residues and force fields' protonation states, which count as their parent. */
const VARIANTS: Readonly<Record<string, string>> = {
  MET: 'MSE',
  SER: 'SEP',
  THR: 'TPO',
  TYR: 'PTR',
  HIS: 'HID HIE HIP HSD HSE HSP HISA HISB HISD HISE HISH HISP HIS1',
  CYS: 'CYX CYM CYS2 CYSH',
  ASP: 'ASH ASPH ASPP',
  GLU: 'GLH GLUH GLUP',
  LYS: 'LYN LYSH LYSN',
};

const BY_NAME = new Map<string, AminoAcid>();
for (const acid of AMINO_ACIDS) {
  for (const name of [acid.code, ...(VARIANTS[acid.code]?.split(' ') ?? [])]) {
    BY_NAME.set(name, acid);
    // Amber's terminal residues.
    if (name.length === 3) BY_NAME.set(`N${name}`, acid).set(`C${name}`, acid);
  }
}

export function aminoAcidOf(residueName: string): AminoAcid | undefined {
  return BY_NAME.get(residueName);
}

const NUCLEOTIDE = /^([DR]?[ACGTUI][35N]?|ADE|CYT|GUA|THY|URA)$/;
const CAPS = names('ACE NME NMA NH2 NHE');

export function isNucleotide(residueName: string): boolean {
  return NUCLEOTIDE.test(residueName);
}

/** Whether chains are made of it: an amino acid, a nucleotide or a cap. */
export function isMonomer(residueName: string): boolean {
  return BY_NAME.has(residueName) || isNucleotide(residueName) || CAPS.has(residueName);
}

export const WATERS = names(
  'HOH WAT SOL H2O DOD D2O OH2 TIP TIP2 TIP3 TIP4 TIP5 TP3 TP4 TP5 T3P T4P T4E T5P SPC SPCE OPC OPC3 SWM4',
);

/** Free ions, as the wwPDB and force fields name them. CLA is one only without chlorophyll's carbons. */
export const COUNTER_IONS =
  names(`NA NA+ SOD CL CL- CLA K K+ POT LI LI+ LIT RB RB+ RUB CS CS+ CES F F- BR BR- I I- IOD
  MG MG2 MG2+ CA CA2 CA2+ CAL CIO CIP CIM IB+`);

export const DUMMY_RESIDUES = names('DUM STP');

/** The hetero groups that count as part of the protein unless the user says otherwise. */
export const COFACTORS =
  names(`1CP 1FH 2FH BAZ BCB BCL BH1 BH4 BHI BHS BIO BOZ BPB BPH CCH CFM CFN CFO CHL CL1 CL2 CLA
  CLF CLN CLP CN1 CNB CNF COB COH CP3 CUB CUM CUN CUO DDH DEU DHE F3S FCI FCO FDC FDD FDE FE FE2 FEA FEC FEO FES
  FMI FNE FS2 FS3 FS4 FSO FSX H4B HAS HBI HBL HC0 HC1 HCO HDD HDM HE5 HEA HEB HEC HEG HEM HEO HES HEV HF3 HF5 HIF
  HNI MHM MMP MNH MNR MP1 MSE NFS OFO OMO PC3 PCU PFC PHF PHO PNI POR PP9 SF3 SF4 SRM THB VER ZN`);
