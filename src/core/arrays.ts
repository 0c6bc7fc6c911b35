export type NumberArray = Int32Array | Uint8Array | Float32Array | Float64Array;

function emptyLike<T extends NumberArray>(array: T, length: number): T {
  return new (array.constructor as new (length: number) => T)(length);
}

/** A longer copy, padded with zeros. */
export function grown<T extends NumberArray>(array: T, length = 2 * array.length): T {
  const longer = emptyLike(array, length);
  longer.set(array);
  return longer;
}

/** The values at `indices`, in that order. */
export function select<T extends NumberArray>(array: T, indices: ArrayLike<number>): T {
  const selected = emptyLike(array, indices.length);
  for (let i = 0; i < indices.length; i++) selected[i] = array[indices[i]];
  return selected;
}

/** One list after another. */
export function joined<T extends NumberArray>(Type: new (length: number) => T, lists: readonly T[]): T {
  const all = new Type(lists.reduce((count, { length }) => count + length, 0));
  let at = 0;
  for (const list of lists) {
    all.set(list, at);
    at += list.length;
  }
  return all;
}

/** The indices below `count` that pass the test, ascending. */
export function indicesWhere(count: number, test: (index: number) => boolean): Int32Array {
  const indices = new Int32Array(count);
  let found = 0;
  for (let i = 0; i < count; i++) if (test(i)) indices[found++] = i;
  return found === count ? indices : indices.slice(0, found);
}

/** All zeros between calls. */
let seen = new Uint8Array(1 << 14);

/** The distinct indices, ascending. */
export function distinct(indices: Int32Array): Int32Array {
  const found = indices.slice();
  let count = 0;
  for (let i = 0; i < indices.length; i++) {
    const index = indices[i];
    if (index >= seen.length) seen = grown(seen, 2 * index);
    found[count] = index;
    count += 1 - seen[index];
    seen[index] = 1;
  }
  for (let i = 0; i < count; i++) seen[found[i]] = 0;
  return found.slice(0, count).sort();
}

/** How many values two ascending lists share. */
export function countShared(a: Int32Array, b: Int32Array): number {
  let shared = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] === b[j]) shared++;
    if (a[i] < b[j]) i++;
    else j++;
  }
  return shared;
}

/** For each label below `labelCount`, the indices that carry it, ascending. Negative labels are left out. */
export function groupByLabel(labels: Int32Array, labelCount: number): Int32Array[] {
  const next = new Int32Array(labelCount + 1);
  for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) next[labels[i] + 1]++;
  for (let label = 0; label < labelCount; label++) next[label + 1] += next[label];
  const members = new Int32Array(next[labelCount]);
  const groups: Int32Array[] = [];
  for (let label = 0; label < labelCount; label++)
    groups.push(members.subarray(next[label], next[label + 1]));
  for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) members[next[labels[i]]++] = i;
  return groups;
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** 0 for no values. */
export function mean(values: ArrayLike<number>): number {
  return values.length === 0 ? 0 : sum(values) / values.length;
}

/** The least and the greatest value; both 0 for no values. */
export function extent(values: ArrayLike<number>): { min: number; max: number } {
  let min = values.length > 0 ? values[0] : 0;
  let max = min;
  for (let i = 1; i < values.length; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return { min, max };
}

export function bytesOfBase64(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
