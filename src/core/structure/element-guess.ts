import { Element, elementOfSymbol } from './elements';
import { DUMMY_RESIDUES, isMonomer, WATERS } from './residue-names';

const ION_SYMBOLS: Readonly<Record<string, string>> = {
  SOD: 'NA',
  CLA: 'CL',
  POT: 'K',
  CAL: 'CA',
  CES: 'CS',
  LIT: 'LI',
  RUB: 'RB',
  IOD: 'I',
};
const DUMMY_ATOM = /^(MW\d?|EPW?\d?|LP\w*|OM|DUM?|M[CN][A-Z]?\d|MN[HZ]\w*|MCH\w*|A?POL)$/;
/** Two-letter symbols that seldom start the name of a carbon, nitrogen, oxygen or hydrogen. */
const PLAIN_SYMBOL = /^(FE|ZN|MG|MN|CU|CL|BR|SE|NI|MO|SI|AL|AS|RU|PT|CO$)/;
/** Before 2007 these had an A or an N in front of the element, for the two halves of the molecule. */
const DINUCLEOTIDES = /^(NAD|NAP|NDP|NAI|NAH|FAD|COA)$/;

export interface ElementGuess {
  readonly element: number;
  /** The name could also be that of another element. */
  readonly doubtful?: boolean;
}

/**
 * The element of an atom that has only its name. `indented` is for a name that starts in PDB column
 * 14, which is kept for one-letter symbols.
 */
export function guessElement(atomName: string, residueName: string, indented: boolean): ElementGuess {
  const letters = atomName.replace(/^\d+/, '');
  const stem = letters.replace(/[\d+-]+$/, '');
  const first = elementOfSymbol(letters.slice(0, 1));
  if (DUMMY_RESIDUES.has(residueName)) return { element: Element.Dummy };
  if (stem === residueName.replace(/[\d+-]+$/, '')) {
    const ion = elementOfSymbol(ION_SYMBOLS[stem] ?? stem);
    if (ion !== undefined) return { element: ion };
  }
  if (isMonomer(residueName) || WATERS.has(residueName)) {
    if (DUMMY_ATOM.test(letters)) return { element: Element.Dummy };
    return { element: stem === 'SE' ? Element.Se : (first ?? Element.Dummy) };
  }
  const pair = elementOfSymbol(letters.slice(0, 2));
  if (PLAIN_SYMBOL.test(letters) && pair !== undefined && (!indented || first === undefined))
    return { element: pair };
  if (DUMMY_ATOM.test(letters)) return { element: Element.Dummy };
  const second = /^.[CNOPS]/.test(letters) ? elementOfSymbol(letters[1]) : undefined;
  if (
    second !== undefined &&
    (first === undefined || (DINUCLEOTIDES.test(residueName) && /^N/.test(letters) && !indented))
  ) {
    return { element: second };
  }
  if (first === undefined) return { element: pair ?? Element.Dummy, doubtful: true };
  return {
    element: first,
    doubtful: !indented && first !== Element.H && stem.length === 2 && pair !== undefined,
  };
}
