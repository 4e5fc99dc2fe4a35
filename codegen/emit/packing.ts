// Writes a table in the form that src/base/tables/packed.ts reads.

import { Packing, Step } from '../../src/base/tables/packed.js';

/** In a row's shape, stands for its commonest value, so that rows which differ only in that have one shape. */
const COMMONEST = 0xffff;

/** The source text of an array of packed rows. */
export function packTable(rows: readonly (readonly number[])[]): string {
  const shapes: Uint16Array[] = [];
  const sizes: number[] = [];
  const packed = rows.map((row) => {
    const commonest = commonestOf(row);
    const shape = new Uint16Array(row.map((value) => (value === commonest && value !== 0 ? COMMONEST : value)));
    sizes.push(row.filter((value) => value !== 0).length);
    const earlier = closest(shape, shapes, sizes);
    shapes.push(shape);
    const base = earlier === -1 ? new Uint16Array(shape.length) : shapes[earlier];
    return number(earlier + 1) + number(commonest) + stepsBetween(base, shape);
  });
  // One string loads faster than thousands, and one in quotes faster than a template.
  return `"\\\n${packed.map((row) => row.replaceAll('\\', '\\\\')).join(' \\\n')}".split(' ')`;
}

function stepsBetween(base: Uint16Array, shape: Uint16Array): string {
  let text = '';
  let gap = 0;
  let last = 0;
  for (const [column, value] of shape.entries()) {
    if (value === base[column]) {
      gap += 1;
      continue;
    }
    while (gap >= Packing.Stride) {
      const strides = Math.min(Math.floor(gap / Packing.Stride), Packing.Stride - 1);
      text += digit(strides * Step.Count + Step.Leap);
      gap -= strides * Packing.Stride;
    }
    const step = stepTo(value, last);
    text += digit(gap * Step.Count + step) + (step === Step.Given ? number(value) : '');
    if (step <= Step.Same) last = value;
    gap = 0;
  }
  return text;
}

function stepTo(value: number, last: number): Step {
  if (value === 0) return Step.Zero;
  if (value === COMMONEST) return Step.Commonest;
  if (value === last) return Step.Same;
  return value === last + 1 ? Step.Next : Step.Given;
}

function number(value: number): string {
  if (value > Packing.Largest) throw new RangeError(`${value} does not fit in a packed table`);
  return digit(Math.floor(value / Packing.Base)) + digit(value % Packing.Base);
}

function digit(value: number): string {
  return String.fromCharCode(Packing.Zero + value);
}

/** Zero aside, and zero if no value repeats. */
function commonestOf(row: readonly number[]): number {
  const counts = new Map<number, number>();
  let best = 0;
  for (const value of row) {
    if (value === 0) continue;
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > (counts.get(best) ?? 1)) best = value;
  }
  return best;
}

/** The shape that differs least, or -1 if none beats a row of zeros. `sizes` counts the cells in use, `shape`'s last. */
function closest(shape: Uint16Array, shapes: readonly Uint16Array[], sizes: readonly number[]): number {
  const size = sizes[shapes.length];
  const used = [...shape.keys()].filter((column) => shape[column] !== 0);
  let best = -1;
  let fewest = size;
  for (let index = 0; index < shapes.length; index++) {
    if (Math.abs(sizes[index] - size) >= fewest) continue;
    const other = shapes[index];
    let differences = 0;
    let shared = 0;
    for (let i = 0; i < size && differences < fewest; i++) {
      if (other[used[i]] !== shape[used[i]]) differences += 1;
      if (other[used[i]] !== 0) shared += 1;
    }
    differences += sizes[index] - shared;
    if (differences < fewest) [best, fewest] = [index, differences];
  }
  return best;
}
