export type Bytes = StaticArray<u8>;
export type Integers = StaticArray<i32>;
export type Reals = StaticArray<f64>;

export function addressOf<T>(array: StaticArray<T>): usize {
  return changetype<usize>(array);
}

export function filled(length: i32, value: i32): Integers {
  return new StaticArray<i32>(length).fill(value);
}

/** A longer copy, padded with zeros. */
export function grown<T>(array: StaticArray<T>, length: i32): StaticArray<T> {
  const longer = new StaticArray<T>(length);
  memory.copy(addressOf(longer), addressOf(array), sizeof<T>() * array.length);
  return longer;
}

/** Frees what was allocated after `heap.alloc(0)` gave `mark`. */
export function freeSince(mark: usize): void {
  heap.reset();
  const start = heap.alloc(0);
  heap.realloc(start, mark - start);
}

/** Between point `i` of `xyz` and a place. */
export function distanceSquared(xyz: Reals, i: i32, x: f64, y: f64, z: f64): f64 {
  const dx = xyz[3 * i] - x,
    dy = xyz[3 * i + 1] - y,
    dz = xyz[3 * i + 2] - z;
  return dx * dx + dy * dy + dz * dz;
}
