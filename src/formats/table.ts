export type Cell = string | number | undefined;

/** Keeps a spreadsheet from running a name as a formula. */
function inert(text: string): string {
  const oneLine = text.replace(/\p{Cc}/gu, ' ');
  return /^\s*[=+\-@]/.test(oneLine) ? `'${oneLine}` : oneLine;
}

/** Four decimals, or four digits of a smaller number, with no trailing zeros. */
export function rounded(value: number): number {
  return Math.abs(value) >= 0.01 || value === 0
    ? Math.round(value * 1e4) / 1e4 + 0
    : Number(value.toPrecision(4));
}

/** A cell that R's `read.table` takes as one value. */
export function tableCell(cell: Cell): string {
  if (cell === undefined) return 'NA';
  if (typeof cell === 'number') return String(rounded(cell));
  const text = inert(cell);
  return /[\s"'#,;]|^$/.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text;
}

export function tsvLine(cells: readonly Cell[]): string {
  return `${cells.map(tableCell).join('\t')}\n`;
}

export function csvLine(cells: readonly Cell[]): string {
  const csvCell = (cell: Cell): string => {
    const text = typeof cell === 'string' ? inert(cell) : cell === undefined ? '' : String(rounded(cell));
    return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return `${cells.map(csvCell).join(',')}\n`;
}
