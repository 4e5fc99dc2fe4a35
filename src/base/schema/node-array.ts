// TypeScript lets an array be searched only for what it can hold, which would refuse `when_bodies.indexOf(node)`.

import type { Node } from '../../../generated/nodes.js';

/** A plain array of `Item`s. Like a constructor, it takes any node. */
export interface NodeArray<Item> extends Array<Item> {
  includes(node: Item | Node, from?: number): boolean;
  indexOf(node: Item | Node, from?: number): number;
  lastIndexOf(node: Item | Node, from?: number): number;
  push(...nodes: (Item | Node)[]): number;
  unshift(...nodes: (Item | Node)[]): number;
  splice(start: number, count?: number, ...nodes: (Item | Node)[]): Item[];
}
