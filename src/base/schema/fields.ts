// What grammar/nodes.yaml says about nodes, for code that handles every type alike.

import type { NodeByGroup, NodeByType } from '../../../generated/node-kinds.js';
import { CHILD_FIELDS, GROUPS, packedFields } from '../../../generated/node-schema.js';
import type { Node } from '../../../generated/nodes.js';
import { describeType } from '../argument-checks/types.js';
import { isNodeType, type NodeType, tagOfType } from './node-types.js';

export type NodeGroup = keyof NodeByGroup;

/** What each type or group stands for. */
export type NodeByName = NodeByType & NodeByGroup;

export interface Field {
  readonly name: string;
  readonly kind: 'node' | 'nodes' | 'loc' | 'string' | 'bytes' | 'number';
  readonly nullable: boolean;
}

const KINDS: Record<string, Field['kind']> = {
  '.': 'node',
  '*': 'nodes',
  '@': 'loc',
  $: 'string',
  '%': 'bytes',
  '#': 'number',
};

/** The types of node in each group. */
export const node_groups = GROUPS;

const unpacked = new Map<NodeType, readonly Field[]>();

/** The fields of a type of node, in the order of its constructor. */
export function fields_of(type: NodeType): readonly Field[] {
  let fields = unpacked.get(type);
  if (fields === undefined) {
    if (!isNodeType(type)) throw new TypeError(`fields_of takes a node's type, as 'Send', not ${describeName(type)}`);
    fields = Object.freeze(Array.from(packedFields()[type].matchAll(/(\w+)(.)(\??)/g), unpackField));
    unpacked.set(type, fields);
  }
  return fields;
}

function unpackField([, name, mark, optional]: string[]): Field {
  // As a property's key, a string is interned, and from then on compared by its address.
  const [interned] = Object.keys({ [name]: true });
  return Object.freeze({ name: interned, kind: KINDS[mark], nullable: optional !== '' });
}

export function isGroup(name: unknown): name is NodeGroup {
  return typeof name === 'string' && Object.hasOwn(GROUPS, name);
}

export function isInGroup(node: Node, group: NodeGroup): node is NodeByGroup[NodeGroup] {
  const types: readonly NodeType[] = GROUPS[group];
  return types.includes(node.type);
}

/** `true` at the tag of each of `types`. */
export function tagTable(types: readonly NodeType[]): boolean[] {
  const table = new Array<boolean>(CHILD_FIELDS.length);
  for (const type of types) table[tagOfType(type)] = true;
  return table;
}

/** The types that `wanted` stands for. `caller` and `otherwise` word the error for any other name. */
export function typesNamed(wanted: unknown, caller: string, otherwise: string): readonly NodeType[] {
  if (Array.isArray(wanted)) return wanted.flatMap((name) => typesNamed(name, caller, otherwise));
  if (isNodeType(wanted)) return [wanted];
  if (isGroup(wanted)) return GROUPS[wanted];
  throw new TypeError(`${caller} takes a node's type or group, as 'Send', ${otherwise}, not ${describeName(wanted)}`);
}

/** Whether `node` has the type, is in the group, or does so for one of a list. */
export function has_type<Name extends keyof NodeByName>(
  node: Node | null | undefined,
  wanted: Name | readonly Name[],
): node is NodeByName[Name] {
  const types = typesNamed(wanted, 'has_type', 'or a list of them');
  return node !== null && node !== undefined && types.includes(node.type);
}

function describeName(name: unknown): string {
  return typeof name === 'string' ? `'${name}'` : describeType(name);
}
