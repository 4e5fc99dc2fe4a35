// Every example in grammar/nodes.yaml is a test of all the fields of its node.

import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { NODES_PATH, readNodes } from '../../codegen/schema/nodes.js';
import { isNode } from '../../src/base/schema/node-types.js';
import {
  bytes_to_utf8_lossy,
  children,
  fields_of,
  find_all,
  from_json,
  Loc,
  nodes,
  parse,
  type Source,
  to_json,
} from '../../src/index.js';

/** The kind of a field's value, and the value in the form that `is` has. */
function describe(value: unknown, source: Source): [kind: string, is: unknown] {
  if (isNode(value)) return ['Node', source.text(value.expression_l)];
  if (value instanceof Loc) return ['Loc', source.text(value)];
  if (value instanceof Uint8Array) return ['Uint8Array', bytes_to_utf8_lossy(value)];
  if (Array.isArray(value) && value.every(isNode))
    return ['Node[]', value.map((node) => source.text(node.expression_l))];
  return [value === null ? 'null' : typeof value, value];
}

for (const { name, example, recover, ruby_version, fields } of readNodes(readFileSync(NODES_PATH, 'utf8')).nodes) {
  test(`${name}: ${JSON.stringify(example)}`, () => {
    const { ast, diagnostics, source } = parse(example, { recover, ruby_version });
    assert.is(
      diagnostics.some(({ level }) => level === 'error'),
      recover,
    );
    const [node] = find_all(ast, ({ type }) => type === name);
    assert.ok(node, `the example has no ${name}`);
    assert.instance(node, Reflect.get(nodes, name));
    assert.equal(
      Object.entries(node).map(([field, value]) => [field, ...describe(value, source)]),
      fields.map(({ name, type, is }) => [name, is === null ? 'null' : type.replace(' | null', ''), is]),
    );
    assert.equal(new Set(children(node)), new Set(Object.values(node).flat().filter(isNode)));
    assert.is(to_json(ast), JSON.stringify(ast));
    deepStrictEqual(from_json(to_json(ast)), ast);
    assert.equal(
      fields_of(name).map(({ name, nullable }) => [name, nullable]),
      fields.map(({ name, type }) => [name, type.endsWith('| null')]),
    );
  });
}

test.run();
