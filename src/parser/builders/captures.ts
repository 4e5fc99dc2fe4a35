// The variables that a pattern binds. Each is declared at once, and may be bound only once unless it starts with `_`.

import * as messages from '../../../generated/messages.js';
import type { Node } from '../../../generated/nodes.js';
import * as nodes from '../../../generated/nodes.js';
import type { Loc } from '../../base/source/loc.js';
import { isLocalName } from '../../base/source/names.js';
import type { Parser } from '../parser.js';
import type { Word } from '../piece.js';
import { refuseNumbered } from './implicit-parameters.js';
import { upTo } from './locations.js';

function bind(p: Parser, word: Word, whole: Loc): Node {
  const { value: name, loc } = word;
  refuseNumbered(p, word);
  p.scopes.assign(name);
  if (!name.text.startsWith('_')) {
    if (p.pattern?.captured.has(name)) p.error(new messages.DuplicateVariableName(), loc);
    p.pattern?.captured.add(name);
    p.pattern?.captures.push(loc);
  }
  return new nodes.MatchVar(name.text, loc, whole);
}

export function capture(p: Parser, word: Word): Node {
  return bind(p, word, word.loc);
}

/** `*name` or `**name`. Before 3.3, `*name` could repeat a name that was already bound. */
export function rest(p: Parser, marker: Loc, word: Word | null): Node {
  if (word !== null && p.version < 33) p.pattern?.captured.delete(word.value);
  const name = word && capture(p, word);
  return new nodes.MatchRest(name, marker, upTo(marker, name));
}

/** A key without a pattern binds a variable of its name. */
export function bindKey(p: Parser, word: Word, whole: Loc): Node {
  if (!isLocalName(word.value.text, p.lexer.input.declared))
    p.error(new messages.KeyMustBeValidAsLocalVariable(), word.loc);
  return bind(p, word, whole);
}
