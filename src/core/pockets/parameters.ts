import { UsageError } from '../errors';

export const METHODS = ['classic', 'learned'] as const;
export type MethodName = (typeof METHODS)[number];

/** What steers detection and description. Lengths are in Å. */
export interface Parameters {
  minRadius: number;
  maxRadius: number;
  minSpheres: number;
  minApolarAtoms: number;
  linkDistance: number;
  gatherDistance: number;
  sweepDistance: number;
  sweepPairs: number;
  minApolarProportion: number;
  volumeSamples: number;
  volumeGrid: number;
  minPlddt: number;
}

export type ParameterName = keyof Parameters;

/** One declaration gives the flag, the check, the editor's setting and the panel's control. */
export interface Parameter {
  readonly name: ParameterName;
  /** The one-letter flag of the fpocket manual. The long flag is the name in kebab case. */
  readonly flag?: string;
  readonly label: string;
  readonly help: string;
  readonly unit?: string;
  readonly default: number;
  /** Where the learned method's default differs. */
  readonly learnedDefault?: number;
  readonly min: number;
  readonly max: number;
  readonly integer?: boolean;
  readonly classicOnly?: boolean;
  /** The useful part of the range, for parameters that have a slider. */
  readonly slider?: { readonly min: number; readonly max: number; readonly step: number };
}

export const PARAMETERS: readonly Parameter[] = [
  {
    name: 'minRadius',
    flag: 'm',
    label: 'Smallest sphere',
    help: 'Smallest radius of an alpha sphere. Lower it to see tight spaces inside the protein.',
    unit: 'Å',
    default: 3,
    min: 0,
    max: 30,
    slider: { min: 2.5, max: 5, step: 0.1 },
  },
  {
    name: 'maxRadius',
    flag: 'M',
    label: 'Largest sphere',
    help: 'Largest radius of an alpha sphere. Raise it to see flat, open sites.',
    unit: 'Å',
    default: 6,
    min: 0,
    max: 30,
    slider: { min: 4, max: 10, step: 0.1 },
  },
  {
    name: 'minSpheres',
    flag: 'i',
    label: 'Fewest spheres',
    help: 'Pockets with fewer alpha spheres than this are dropped.',
    default: 35,
    learnedDefault: 10,
    min: 0,
    max: 1_000_000,
    integer: true,
    slider: { min: 1, max: 150, step: 1 },
  },
  {
    name: 'minApolarAtoms',
    flag: 'A',
    label: 'Apolar atoms',
    help: 'A sphere is apolar when at least this many of the four atoms that it touches are.',
    default: 3,
    min: 0,
    max: 4,
    integer: true,
    slider: { min: 0, max: 4, step: 1 },
  },
  {
    name: 'linkDistance',
    flag: 'D',
    label: 'Link distance',
    help: 'Spheres joined by a Voronoi edge no longer than this form one cluster.',
    unit: 'Å',
    default: 1.73,
    min: 0,
    max: 30,
    classicOnly: true,
    slider: { min: 0.5, max: 3, step: 0.01 },
  },
  {
    name: 'gatherDistance',
    flag: 'r',
    label: 'Gather distance',
    help: 'A cluster absorbs smaller ones whose centres are within this distance of its own.',
    unit: 'Å',
    default: 4.5,
    min: 0,
    max: 100,
    classicOnly: true,
    slider: { min: 0, max: 10, step: 0.1 },
  },
  {
    name: 'sweepDistance',
    flag: 's',
    label: 'Sweep distance',
    help: 'Two spheres of different clusters are a close pair when their centres are within this distance.',
    unit: 'Å',
    default: 2.5,
    min: 0,
    max: 30,
    classicOnly: true,
    slider: { min: 0, max: 5, step: 0.1 },
  },
  {
    name: 'sweepPairs',
    flag: 'n',
    label: 'Sweep pairs',
    help: 'A cluster absorbs another when they have at least this many close pairs of spheres.',
    default: 2,
    min: 1,
    max: 1_000_000,
    integer: true,
    classicOnly: true,
    slider: { min: 1, max: 20, step: 1 },
  },
  {
    name: 'minApolarProportion',
    flag: 'p',
    label: 'Least apolar share',
    help: 'Pockets with a smaller share of apolar spheres than this are dropped.',
    default: 0,
    min: 0,
    max: 1,
    slider: { min: 0, max: 1, step: 0.05 },
  },
  {
    name: 'volumeSamples',
    flag: 'v',
    label: 'Volume samples',
    help: 'Measure volumes with this many seeded Monte Carlo samples. 0 integrates them, to within 1%.',
    default: 0,
    min: 0,
    max: 100_000_000,
    integer: true,
  },
  {
    name: 'volumeGrid',
    flag: 'b',
    label: 'Volume grid',
    help: 'Measure volumes on a grid with this many points along each side, in place of any samples. 0 uses no grid.',
    default: 0,
    min: 0,
    max: 1000,
    integer: true,
  },
  {
    name: 'minPlddt',
    label: 'Least pLDDT',
    help: 'In a predicted structure, pockets with a lower mean pLDDT are dropped, with a warning. 0 keeps all.',
    default: 0,
    min: 0,
    max: 100,
    slider: { min: 0, max: 100, step: 5 },
  },
];

/** `minRadius` → `--min-radius`. */
export function longFlag(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function defaultOf(parameter: Parameter, method: MethodName): number {
  return method === 'learned' ? (parameter.learnedDefault ?? parameter.default) : parameter.default;
}

export function appliesTo(parameter: Parameter, method: MethodName): boolean {
  return method === 'classic' || !parameter.classicOnly;
}

function check(parameter: Parameter, value: number, method: MethodName): void {
  const { name, flag, min, max, integer } = parameter;
  const title = flag ? `-${flag} (${longFlag(name)})` : longFlag(name);
  if (!appliesTo(parameter, method)) {
    throw new UsageError(`${title} belongs to the classic method; the ${method} method does not use it`);
  }
  if (!Number.isFinite(value) || value < min || value > max || (integer && !Number.isInteger(value))) {
    const kind = integer ? 'a whole number' : 'a number';
    throw new UsageError(`${title} must be ${kind} from ${min} to ${max}, not ${value}`);
  }
}

/** Fills in the method's defaults, and refuses what is out of range or means nothing to the method. */
export function resolveParameters(given: Partial<Parameters>, method: MethodName): Parameters {
  if (!METHODS.includes(method))
    throw new UsageError(`the method must be ${METHODS.join(' or ')}, not ${method}`);
  const resolved = {} as Parameters;
  for (const parameter of PARAMETERS) {
    const value = given[parameter.name];
    if (value !== undefined) check(parameter, value, method);
    resolved[parameter.name] = value ?? defaultOf(parameter, method);
  }
  if (resolved.minRadius > resolved.maxRadius) {
    throw new UsageError(
      `-m (--min-radius) is ${resolved.minRadius}, above -M (--max-radius), which is ${resolved.maxRadius}`,
    );
  }
  return resolved;
}
