// Whatever rows the generator packs, the runtime must read back, in any order.

import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packTable } from '../../codegen/emit/packing.js';
import { Packing, unpackRow } from '../../src/base/tables/packed.js';

const WIDTH = 600;

/** Small values make repeats and successors; few columns make long gaps. */
const changes = fc.array(fc.tuple(fc.nat(WIDTH - 1), fc.oneof(fc.nat(4), fc.nat(Packing.Largest))), { maxLength: 60 });

test('rows come back as they were', () => {
  fc.assert(
    fc.property(fc.array(changes, { minLength: 1 }), (edits) => {
      const row = new Array(WIDTH).fill(0);
      const rows = edits.map((edit) => {
        for (const [column, value] of edit) row[column] = value;
        return [...row];
      });
      const packed = new Function(`return ${packTable(rows)}`)();
      const table = new Uint16Array(rows.length * WIDTH);
      for (let index = rows.length - 1; index >= 0; index--) unpackRow(packed, index, table, index * WIDTH);
      assert.is(table.join(), rows.join());
    }),
  );
});

test('a value that does not fit is refused', () => {
  assert.throws(() => packTable([[Packing.Largest + 1]]), /does not fit/);
});

test.run();
