// Reads one frame's receptor, in a worker.
import { InputError, placed, toProblem, type Problem } from '../../core/errors';
import { selectPoints } from '../../core/geometry/vector';
import { chooseReceptor, type Receptor } from '../../core/structure/receptor';
import { readFrame } from '../../formats/trajectory/index';
import { openFile, statOf } from '../files';
import { preparationKey, structureFileOf } from '../preparation';
import type { Settings } from '../recipe';
import type { Source } from '../types';
import type { Frame } from './frames';

export interface FrameAtoms {
  readonly receptor: Receptor;
  readonly warnings: readonly Problem[];
}

export async function receptorOf(
  source: Source,
  settings: Settings,
  model = settings.model,
): Promise<FrameAtoms> {
  const { structure, warnings } = await structureFileOf(source, model);
  try {
    return { receptor: chooseReceptor(structure, settings), warnings };
  } catch (error) {
    throw placed(error, source.path);
  }
}

let topology: { readonly key: string; readonly atoms: FrameAtoms } | undefined;

/** The receptor of a binary trajectory's topology. A worker keeps the latest. */
export async function topologyOf(path: string, settings: Settings): Promise<FrameAtoms> {
  const key = JSON.stringify([path, statOf(path)?.mtimeMs, preparationKey(settings)]);
  if (topology?.key !== key) topology = { key, atoms: await receptorOf({ path }, settings) };
  return topology.atoms;
}

async function binaryFrame(
  path: string,
  { span, topology: topologyPath }: NonNullable<Frame['binary']>,
  settings: Settings,
): Promise<FrameAtoms> {
  const { receptor, warnings } = await topologyOf(topologyPath, settings);
  const file = openFile(path);
  try {
    return {
      warnings,
      receptor: { ...receptor, xyz: selectPoints(await readFrame(file, span), receptor.sourceAtom) },
    };
  } finally {
    file.close();
  }
}

export async function atomsOf(
  { path, number, binary, text, model }: Frame,
  settings: Settings,
): Promise<FrameAtoms> {
  // A model's text is read by itself, so its lines count from its own start.
  const inFile = <T extends Problem>(problem: T): T =>
    text && problem.line ? { ...problem, line: problem.line + text.line - 1 } : problem;
  try {
    if (binary) return await binaryFrame(path, binary, settings);
    const { receptor, warnings } = await receptorOf({ path, bytes: text?.bytes }, settings, text ? 1 : model);
    return { receptor, warnings: warnings.map(inFile) };
  } catch (error) {
    const { reason, ...place } = inFile(toProblem(error, path));
    throw new InputError(
      place.file === path && (binary || text || model) ? `frame ${number}: ${reason}` : reason,
      place,
    );
  }
}
