export const Element = { Dummy: 0, H: 1, C: 6, N: 7, O: 8, P: 15, S: 16, Se: 34 } as const;

/** By atomic number. */
export const SYMBOLS: readonly string[] =
  `X H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni
  Cu Zn Ga Ge As Se Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy
  Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf`.split(/\s+/);

/** Standard atomic weights, by atomic number. */
export const MASSES: readonly number[] =
  `0 1.008 4.003 6.94 9.012 10.81 12.011 14.007 15.999 18.998 20.18 22.99
  24.305 26.982 28.085 30.974 32.06 35.45 39.95 39.098 40.078 44.956 47.867 50.942 51.996 54.938 55.845 58.933
  58.693 63.546 65.38 69.723 72.63 74.922 78.971 79.904 83.798 85.468 87.62 88.906 91.224 92.906 95.95 98 101.07
  102.91 106.42 107.87 112.41 114.82 118.71 121.76 127.6 126.9 131.29 132.91 137.33 138.91 140.12 140.91 144.24
  145 150.36 151.96 157.25 158.93 162.5 164.93 167.26 168.93 173.05 174.97 178.49 180.95 183.84 186.21 190.23
  192.22 195.08 196.97 200.59 204.38 207.2 208.98 209 210 222 223 226 227 232.04 231.04 238.03 237 244 243 247
  247 251`
    .split(/\s+/)
    .map(Number);

/** Bondi, J. Phys. Chem. 1964, 68:441. */
// prettier-ignore
const BONDI: Readonly<Record<string, number>> = {
  H: 1.2, He: 1.4, Li: 1.82, C: 1.7, N: 1.55, O: 1.52, F: 1.47, Ne: 1.54, Na: 2.27, Mg: 1.73, Si: 2.1,
  P: 1.8, S: 1.8, Cl: 1.75, Ar: 1.88, K: 2.75, Ni: 1.63, Cu: 1.4, Zn: 1.39, Ga: 1.87, As: 1.85, Se: 1.9,
  Br: 1.85, Kr: 2.02, Pd: 1.63, Ag: 1.72, Cd: 1.58, In: 1.93, Sn: 2.17, Te: 2.06, I: 1.98, Xe: 2.16,
  Pt: 1.75, Au: 1.66, Hg: 1.55, Tl: 1.96, Pb: 2.02, U: 1.86,
};

/** In Å, by atomic number. */
export const VDW_RADII = Float64Array.from(SYMBOLS, (symbol) => BONDI[symbol] ?? 2);

/** 1 for the elements whose electronegativity is 2.8 or more, by atomic number. */
export const POLAR = Uint8Array.from(SYMBOLS, (symbol) => +['N', 'O', 'F', 'Cl', 'Br'].includes(symbol));

const BY_SYMBOL = new Map(SYMBOLS.map((symbol, number) => [symbol.toUpperCase(), number]))
  .set('D', Element.H)
  // What fpocket calls a sphere's centre, and what force fields call lone pairs and extra points.
  .set('VE', Element.Dummy)
  .set('LP', Element.Dummy)
  .set('EP', Element.Dummy);
// An X says that the writer did not know, so the atom's name decides.
BY_SYMBOL.delete('X');

/** The atomic number for a symbol in any letter case. Deuterium counts as hydrogen. */
export function elementOfSymbol(symbol: string): number | undefined {
  return BY_SYMBOL.get(symbol.toUpperCase());
}
