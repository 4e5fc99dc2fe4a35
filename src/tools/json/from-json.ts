// Reads the form that docs/json.md fixes back into nodes, without recursion. Stored text may have been cut off or
// edited, so every value is checked, and a fault is named with its place.

import type { Node } from '../../../generated/nodes.js';
import { describeType, wrongType } from '../../base/argument-checks/types.js';
import { type Field, fields_of } from '../../base/schema/fields.js';
import { classOf, isNodeType } from '../../base/schema/node-types.js';
import { Loc } from '../../base/source/loc.js';

/** A value that should be a node, and where that node belongs. */
interface Place {
  readonly form: unknown;
  /** A node, or a list of them. */
  readonly holder: object;
  readonly key: string | number;
  readonly above: Place | null;
  /** The field of the node above. */
  readonly field: string;
}

const EXPECTED: Record<Field['kind'], string> = {
  node: 'a node',
  nodes: 'a list of nodes',
  loc: 'a location [begin, end]',
  string: 'a string',
  bytes: 'Unicode text, or bytes as { "hex": "61ff" }',
  number: 'a number',
};

/** A message shows this many steps at each end of the way to a deep place. */
const STEPS_SHOWN = 8;

/** The tree that `to_json` or `JSON.stringify` wrote as `text`. */
export function from_json(text: string): Node | null {
  if (typeof text !== 'string') throw wrongType('text', 'a string of JSON', text);
  const form: unknown = JSON.parse(text.startsWith('\ufeff') ? text.slice(1) : text);
  const root: { ast: Node | null } = { ast: null };
  const pending: Place[] = form === null ? [] : [{ form, holder: root, key: 'ast', above: null, field: 'ast' }];
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    Reflect.set(place.holder, place.key, readNode(place, pending));
  }
  return root.ast;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The node's children are added to `pending`, to take the place of their JSON later. */
function readNode(place: Place, pending: Place[]): Node {
  const { form } = place;
  if (!isRecord(form)) throw fault(place, '', 'a node', form);
  const { type } = form;
  if (!isNodeType(type)) throw fault(place, '.type', 'a node\'s type, as "Send"', type);
  const fields = fields_of(type);
  const values = fields.map(({ name, kind, nullable }) => {
    const value = form[name] === null && nullable ? null : readValue(form[name], kind);
    if (value === undefined) throw fault(place, `.${name}`, EXPECTED[kind] + (nullable ? ' or null' : ''), form[name]);
    return value;
  });
  const node: Node = Reflect.construct(classOf(type), values);
  for (let at = fields.length - 1; at >= 0; at--) {
    const [{ name: field, kind }, value] = [fields[at], values[at]];
    if (kind === 'node' && value !== null) pending.push({ form: value, holder: node, key: field, above: place, field });
    if (!Array.isArray(value)) continue;
    for (let key = value.length - 1; key >= 0; key--) {
      pending.push({ form: value[key], holder: value, key, above: place, field });
    }
  }
  if (Object.keys(form).length > fields.length + 1) keepAdded(place, form, node);
  return node;
}

/** `undefined` if `value` is not of that kind. */
function readValue(value: unknown, kind: Field['kind']): unknown {
  switch (kind) {
    case 'node':
      return isRecord(value) ? value : undefined;
    case 'nodes':
      return Array.isArray(value) ? value : undefined;
    case 'loc':
      return Array.isArray(value) && value.length === 2 && value.every(isOffset)
        ? new Loc(value[0], value[1])
        : undefined;
    case 'bytes':
      return readBytes(value);
    default:
      return typeof value === kind ? value : undefined;
  }
}

function isOffset(value: unknown): boolean {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0;
}

let encoder: InstanceType<typeof TextEncoder> | undefined;

function readBytes(value: unknown): Uint8Array | undefined {
  encoder ??= new TextEncoder();
  // Half a surrogate pair would silently become U+FFFD.
  if (typeof value === 'string') return /[\ud800-\udfff]/u.test(value) ? undefined : encoder.encode(value);
  const hex = isRecord(value) ? value.hex : undefined;
  if (typeof hex !== 'string' || hex.length % 2 !== 0 || /[^\da-f]/i.test(hex)) return undefined;
  return new Uint8Array(hex.length / 2).map((_, at) => Number.parseInt(hex.slice(2 * at, 2 * at + 2), 16));
}

/** Properties that a program has added to a node are written with its fields. They come back as plain data. */
function keepAdded(place: Place, form: Record<string, unknown>, node: Node): void {
  for (const [name, value] of Object.entries(form)) {
    if (name === 'type' || Object.hasOwn(node, name)) continue;
    if (name in node) throw fault(place, `.${name}`, 'absent', value);
    Reflect.set(node, name, value);
  }
}

function fault(place: Place, last: string, expected: string, value: unknown): TypeError {
  const steps = [last];
  for (let at: Place | null = place; at !== null; at = at.above) {
    steps.push(`${at.above === null ? '' : '.'}${at.field}${typeof at.key === 'number' ? `[${at.key}]` : ''}`);
  }
  const hidden = steps.reverse().length - 2 * STEPS_SHOWN;
  if (hidden > 1) steps.splice(STEPS_SHOWN, hidden, `.(${hidden} more)`);
  return new TypeError(`The JSON is not a tree: ${steps.join('')} must be ${expected}, but is ${describeJson(value)}`);
}

function describeJson(value: unknown): string {
  if (value === undefined) return 'missing';
  const isFlat = [value].flat().every((item) => typeof item !== 'object' || item === null);
  const text = isFlat ? JSON.stringify(value) : '';
  return /^[ -~]{1,40}$/.test(text) ? text : describeType(value);
}
