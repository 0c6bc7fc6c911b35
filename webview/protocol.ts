// Every message between the extension host and a page. A page says `ready` when it has loaded, and gets
// its content in answer.
import type { Grid } from '../src/core/dynamics/grid';
import type { DescribedPocket } from '../src/core/evaluation/entries';
import type { MethodName, Parameters } from '../src/core/pockets/parameters';
import type { Column, DockingBox } from '../src/core/pockets/pocket';
import type { Picture } from '../src/formats/pdb/picture';
import type { Pictures } from '../src/jobs/structure-tasks';

export type { Picture, Pictures };

/** Alpha spheres as columns. */
export interface ShownSpheres {
  readonly xyz: Float64Array;
  readonly radius: Float64Array;
  readonly apolar: Uint8Array;
}

export interface ShownPocket {
  readonly rank: number;
  readonly probability?: number;
  readonly title: string;
  /** Its main figures, in one line. */
  readonly summary: string;
  readonly spheres: ShownSpheres;
  /** Indices into the receptor picture's residues. */
  readonly residues: readonly number[];
  readonly box: DockingBox;
}

/** Above a page's content. `action` names a button. */
export interface Notice {
  readonly text: string;
  readonly action?: string;
}

export interface StructureContent {
  readonly title: string;
  readonly method: MethodName;
  readonly parameters: Parameters;
  readonly predicted: boolean;
  /** Missing while the page has them already. */
  readonly pictures?: Pictures;
  readonly pockets: readonly ShownPocket[];
  readonly residueProbability?: Float32Array;
  /** What it takes to show this again after the window's reload. */
  readonly restore: unknown;
}

/** The commands that the 3D panel has buttons for. */
export const PANEL_COMMANDS = [
  'detectAgain',
  'exportResults',
  'chooseReceptor',
  'describeSite',
  'saveTable',
  'copyCommandLine',
  'copyBox',
  'saveBox',
  'copyPymolSelection',
  'copyChimeraxSelection',
] as const;

export interface DescribedRow extends DescribedPocket {
  /** Its entry's place among the run's results. */
  readonly entry: number;
}

/** The rank of each entry's first hit, by the two criteria that are plotted; 0 for a miss. */
export interface RankedRun {
  readonly label: string;
  readonly distance: readonly number[];
  readonly mutualOverlap: readonly number[];
}

type RunRequest = { type: 'open'; entry: number; rank?: number } | { type: 'switchMethod' };
type ImageRequest = { type: 'saveImage'; png: Uint8Array };

export interface Pages {
  structure: {
    receives:
      | ({ type: 'content' } & StructureContent)
      | { type: 'selection'; rank?: number; atom?: number; residue?: number; zoom: boolean };
    sends:
      | { type: 'select'; rank?: number; atom?: number }
      | { type: 'adjust'; parameters: Partial<Parameters> }
      | { type: 'resetParameters' }
      | { type: 'setMethod'; method: MethodName }
      | { type: 'describeLigand'; ligand: string }
      | { type: 'command'; name: (typeof PANEL_COMMANDS)[number] }
      | ImageRequest;
  };
  grid: {
    receives:
      | { type: 'grid'; title: string; grid: Grid; level?: number; quantity: string }
      | { type: 'overlay'; name: string; pictures: Pictures };
    sends:
      | { type: 'chooseOverlay' }
      | { type: 'reopenAsText' }
      | { type: 'saveSite' | 'followSite'; blobs: readonly Int32Array[] }
      | ImageRequest;
  };
  dpocket: {
    receives: {
      type: 'content';
      title: string;
      method: MethodName;
      entries: readonly string[];
      columns: readonly Column[];
      rows: readonly DescribedRow[];
    };
    sends: RunRequest;
  };
  tpocket: {
    receives: {
      type: 'content';
      title: string;
      method: MethodName;
      entries: readonly { name: string; ligand: string; pockets: number; distance: number }[];
      run: RankedRun;
      previous?: RankedRun;
    };
    sends: RunRequest;
  };
  site: {
    receives:
      | {
          type: 'content';
          title: string;
          columns: readonly Column[];
          frames: readonly number[];
          values: Readonly<Record<string, readonly number[]>>;
        }
      | {
          type: 'frame';
          frame: number;
          receptor: Picture;
          spheres?: ShownSpheres;
          residues: readonly number[];
        };
    sends: { type: 'showFrame'; frame: number } | ImageRequest;
  };
}

export type PageName = keyof Pages;
export type ToPage<Name extends PageName> = Pages[Name]['receives'] | { type: 'notice'; notice?: Notice };
export type FromPage<Name extends PageName> =
  Pages[Name]['sends'] | { type: 'ready' } | { type: 'noticeAction' };

/** A function for each type of message, so that none can be forgotten. */
export type Handlers<Message extends { type: string }> = {
  [Type in Message['type']]: (message: Message & { type: Type }) => unknown;
};

/** A page also gets stray messages from its own window, so each is checked. */
export function deliver<Message extends { type: string }>(
  handlers: Handlers<Message>,
  message: unknown,
): unknown {
  const type = (message as { type?: unknown } | null | undefined)?.type;
  if (typeof type !== 'string' || !Object.hasOwn(handlers, type)) return undefined;
  return handlers[type as Message['type']](message as never);
}
