import { allPockets, type Analysis } from '../../core/pockets/analysis';
import type { Pocket } from '../../core/pockets/pocket';
import type { Structure } from '../../core/structure/structure';

/** The atom on a line of the text, which counts from 0 as the editor's do. Atoms are in the order of their lines. */
export function atomOnLine({ atomCount, line }: Structure, textLine: number): number | undefined {
  let low = 0;
  for (let high = atomCount; low < high;) {
    const middle = (low + high) >> 1;
    if (line[middle] <= textLine) low = middle + 1;
    else high = middle;
  }
  return line[low] === textLine + 1 ? low : undefined;
}

/** The best first. */
export function pocketsLinedBy(analysis: Analysis, atom: number): Pocket[] {
  return allPockets(analysis).filter(({ atoms }) => atoms.includes(atom));
}

/** The lines of some atoms, with neighbours joined, as first and last. */
export function lineRuns({ line }: Structure, atoms: Iterable<number>): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (const atom of atoms) {
    const run = runs.at(-1),
      textLine = line[atom] - 1;
    if (run?.[1] === textLine - 1) run[1] = textLine;
    else if (textLine >= 0) runs.push([textLine, textLine]);
  }
  return runs;
}
