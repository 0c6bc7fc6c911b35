/** As in `1 atom` and `1,200 atoms`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? noun : plural}`;
}

/** The first few items, and how many more there are. */
export function abridged(items: readonly string[], most = 12): string {
  const more = items.length > most ? ` and ${items.length - most} more` : '';
  return items.slice(0, most).join(', ') + more;
}

/** A piece of a user's file, fit to stand in a one-line message. */
export function quoted(text: string): string {
  const shown = text
    .trim()
    .replaceAll('\t', ' ')
    .replace(/\p{Cc}/gu, '?');
  return `"${shown.length > 40 ? `${shown.slice(0, 40)}…` : shown}"`;
}
