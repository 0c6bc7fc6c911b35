/** Okabe and Ito's colours, with two of Tol's in place of black. They stay apart in colour blindness. */
export const PALETTE: readonly string[] = [
  '#e69f00',
  '#56b4e9',
  '#009e73',
  '#cc79a7',
  '#0072b2',
  '#d55e00',
  '#d6c51f',
  '#8f7ae5',
  '#882255',
];

export const POLARITY_COLOURS = { polar: PALETTE[4], apolar: PALETTE[0] } as const;

/** Rank 0, an explicit pocket, gets the last colour. */
export function paletteIndex(rank: number): number {
  return (rank - 1 + PALETTE.length) % PALETTE.length;
}

export function colourOf(rank: number): string {
  return PALETTE[paletteIndex(rank)];
}

/** Red, green and blue of `#rrggbb`, each from 0 to 1. */
export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
}
