// A class can aggregate one from any other file. This is the quick look at each file that has to come before an export.

import { checkResult } from '../../base/argument-checks/types.js';
import { type Node, type ParserResult, walk } from '../../index.js';

/** Each name is the last segment of a constant's path, and is listed once. */
export interface ClassNames {
  /** Those of the file's `class` statements: its share of `known_classes`. */
  defined: string[];
  /** Each `X` of an `X.new`: the only known classes that matter to this file. */
  instantiated: string[];
}

export function class_names(result: ParserResult): ClassNames {
  checkResult(result);
  const [defined, instantiated] = [new Set<string>(), new Set<string>()];
  walk(result.ast, {
    Class({ name }): void {
      if (name.type === 'Const') defined.add(name.name);
    },
    Call(node): void {
      const name = instantiatedName(node);
      if (name !== null) instantiated.add(name);
    },
  });
  return { defined: [...defined], instantiated: [...instantiated] };
}

/** The `B` of `A::B.new`. */
export function instantiatedName(node: Node): string | null {
  if (node.type !== 'Send' && node.type !== 'CSend') return null;
  return node.method_name === 'new' && node.recv?.type === 'Const' ? node.recv.name : null;
}
