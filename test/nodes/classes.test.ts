// Users bundle and minify the package, which renames classes.

import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as api from '../../src/index.js';

test('each class keeps its name and type in a minified bundle, whose trees this copy reads too', async () => {
  const { outputFiles } = buildSync({
    entryPoints: ['src/index.ts'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const bundled: typeof api = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`
  );
  assert.equal(Object.keys(bundled.nodes).sort(), Object.keys(api.nodes).sort());
  const foreign = bundled.parse('a("b") if c').ast;
  assert.equal(
    api.find_all(foreign, ['Call', 'Str']).map(({ type }) => type),
    ['Send', 'Str', 'Send'],
  );
  assert.is(api.to_json(foreign), bundled.to_json(foreign));
  for (const [name, { name: className, prototype }] of Object.entries({ ...bundled.nodes, ...bundled.messages })) {
    assert.equal([className, prototype.type], [name, name]);
  }
});

test('each node class is exported at the top level too', () => {
  for (const [name, nodeClass] of Object.entries(api.nodes)) assert.is(Reflect.get(api, name), nodeClass);
});

test('a node enumerates its fields and nothing else', () => {
  const keys: string[] = [];
  for (const key in new api.Lvar('a', new api.Loc(0, 1))) keys.push(key);
  assert.equal(keys, ['name', 'expression_l']);
});

test.run();
