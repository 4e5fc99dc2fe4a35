// Parameters come in a fixed order: required, optional, `*rest`, required again, keywords, `**rest`, `&block`.

import { ForwardArgAfterRestarg, MisplacedParameter } from '../../../generated/messages.js';
import type { Node } from '../../../generated/nodes.js';
import type { Version } from '../../base/diagnostics/reporter.js';
import type { Parser } from '../parser.js';
import { last } from './lists.js';

const enum Kind {
  Required,
  Optional,
  Rest,
  Keyword,
  KeywordRest,
  Forwarding,
  Block,
}

const PHRASES = [
  'a required parameter',
  'an optional parameter',
  'a `*` parameter',
  'a keyword parameter',
  'a `**` parameter',
  '`...`',
  'a `&` parameter',
];

function kindOf(parameter: Node): Kind {
  switch (parameter.type) {
    case 'Arg':
    case 'Mlhs':
      return Kind.Required;
    case 'Optarg':
      return Kind.Optional;
    case 'Restarg':
      return Kind.Rest;
    case 'Kwarg':
    case 'Kwoptarg':
      return Kind.Keyword;
    case 'Kwrestarg':
    case 'Kwnilarg':
      return Kind.KeywordRest;
    case 'ForwardArg':
      return Kind.Forwarding;
    default:
      // What is not listed comes last, as `&block` does.
      return Kind.Block;
  }
}

/** Reports `next` if it cannot follow `list`. */
export function checkOrder(p: Parser, list: readonly Node[], next: Node): void {
  const kind = kindOf(next);
  const earlier = obstacleTo(kind, list, p.version);
  if (earlier === null) return;
  const isAfterRest = kind === Kind.Forwarding && earlier === Kind.Rest;
  p.error(
    isAfterRest ? new ForwardArgAfterRestarg() : new MisplacedParameter(PHRASES[kind], PHRASES[earlier]),
    next.expression_l,
  );
}

function obstacleTo(kind: Kind, list: readonly Node[], version: Version): Kind | null {
  const previous = kindOf(last(list));
  if (previous >= Kind.Forwarding) return previous;
  if (kind === Kind.Block) return null;
  if (previous === Kind.KeywordRest) return previous;
  if (kind === Kind.Keyword || kind === Kind.KeywordRest) return null;
  if (previous === Kind.Keyword) return previous;
  if (kind === Kind.Required || previous === Kind.Optional) return null;
  // What is left to rule out is a run of required parameters that is not the first.
  const beforeRun = list.findLast((parameter) => kindOf(parameter) !== Kind.Required);
  if (beforeRun === undefined) return null;
  if (kindOf(beforeRun) === Kind.Rest) return Kind.Rest;
  return kind === Kind.Forwarding && version < 34 ? null : previous;
}

/** Whether no parameter at all can follow. */
export function isComplete(list: readonly Node[]): boolean {
  return kindOf(last(list)) >= Kind.Forwarding;
}

export function areAllRequired(list: readonly Node[]): boolean {
  return list.every((parameter) => kindOf(parameter) === Kind.Required);
}
