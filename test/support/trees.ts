// What the tests of the tree tools share.

import * as assert from 'uvu/assert';
import { type Node, parse } from '../../src/index.js';

export function tree(code: string): Node {
  const { ast } = parse(code);
  assert.ok(ast, `${code} does not parse`);
  return ast;
}

export const CHAIN_LENGTH = 100_000;

let chain: Node | undefined;

/** `a.b.b.b` and so on: a tree far deeper than the call stack. */
export function longChain(): Node {
  chain ??= tree(`a${'.b'.repeat(CHAIN_LENGTH)}`);
  return chain;
}

/** Calls `action` with arguments that its types forbid, as JavaScript can. */
export function refuses(action: (...args: never[]) => unknown, args: unknown[], message: RegExp): void {
  assert.throws(
    () => Reflect.apply(action, undefined, args),
    (error: Error) => error instanceof TypeError && message.test(error.message),
  );
}
