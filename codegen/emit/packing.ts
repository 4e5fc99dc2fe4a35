// Writes a table in the form that src/packed-table.ts reads.

import { Packing } from '../../src/packed-table.js';

/** Reading a row reads those that it builds on, so chains stay short. */
const LONGEST_CHAIN = 4;

/** The source text of an array of packed rows. */
export function packTable(rows: readonly (readonly number[])[]): string {
  const shapes: Uint16Array[] = [];
  const sizes: number[] = [];
  const chains: number[] = [];
  const packed = rows.map((row) => {
    const commonest = commonestOf(row);
    const shape = new Uint16Array(row.map((value) => (value === commonest && value !== 0 ? Packing.Commonest : value)));
    sizes.push(row.filter((value) => value !== 0).length);
    const earlier = closest(shape, shapes, sizes, chains);
    chains.push((chains[earlier] ?? 0) + 1);
    shapes.push(shape);
    const base = earlier === -1 ? new Uint16Array(shape.length) : shapes[earlier];
    const differences: number[] = [];
    for (let column = 0; column < shape.length; column++) {
      if (shape[column] !== base[column]) differences.push(column, shape[column]);
    }
    return [earlier + 1, commonest, ...differences].map(digits).join('');
  });
  // One string loads faster than thousands.
  return `\`\\\n${packed.join('\n').replaceAll(/[\\`]|\$(?=\{)/g, '\\$&')}\`.split('\\n')`;
}

function digits(value: number): string {
  if (value > Packing.Commonest) throw new RangeError(`${value} does not fit in a packed table`);
  return String.fromCharCode(Packing.Zero + Math.floor(value / Packing.Base), Packing.Zero + (value % Packing.Base));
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
function closest(
  shape: Uint16Array,
  shapes: readonly Uint16Array[],
  sizes: readonly number[],
  chains: readonly number[],
): number {
  const size = sizes[shapes.length];
  const used = [...shape.keys()].filter((column) => shape[column] !== 0);
  let best = -1;
  let fewest = size;
  for (let index = 0; index < shapes.length; index++) {
    if (chains[index] >= LONGEST_CHAIN || Math.abs(sizes[index] - size) >= fewest) continue;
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
