// Copies one of our results into lib-ruby-parser's classes.

import { copyMessage, copyNode } from '../../../generated/compat-copy.js';
import { UnexpectedToken } from '../../../generated/compat-messages.js';
import * as core from '../../index.js';
import {
  Comment,
  copyLoc,
  DecodedInput,
  Diagnostic,
  MagicComment,
  type Node,
  ParserResult,
  SourceLine,
  Token,
} from './classes.js';
import { name_to_id } from './tokens.js';

const LF = 0x0a;

export function copyResult(result: core.ParserResult, name: string): ParserResult {
  return new ParserResult(
    result.ast && copyTree(result.ast),
    result.tokens.map(copyToken),
    result.diagnostics.map(copyDiagnostic),
    result.comments.map(({ location, kind }) => new Comment(copyLoc(location), kind)),
    result.magic_comments.map(({ kind, key_l, value_l }) => new MagicComment(kind, copyLoc(key_l), copyLoc(value_l))),
    new DecodedInput(name, listLines(result.input), result.input),
  );
}

/** From the leaves up, since recursion would overflow on a long chain of calls. */
function copyTree(root: core.Node): Node {
  const copies = new Map<core.Node, Node>();
  const copyOf = (node: core.Node): Node => copies.get(node) ?? copyNode(node, copyOf);
  core.walk(root, { leave: (node) => copies.set(node, copyOf(node)) });
  return copyOf(root);
}

function copyToken({ name, value, loc }: core.Token): Token {
  return new Token(name_to_id[tokenName(name)], value.slice(), copyLoc(loc), null, null);
}

function copyDiagnostic({ level, message, loc }: core.Diagnostic): Diagnostic {
  const copy =
    message.type === 'UnexpectedToken' ? new UnexpectedToken(tokenName(message.token_name)) : copyMessage(message);
  return new Diagnostic(level, copy, copyLoc(loc));
}

function tokenName(name: string): string {
  return name === 'EOF' ? 'END_OF_INPUT' : name;
}

function listLines(bytes: Uint8Array): SourceLine[] {
  const lines: SourceLine[] = [];
  let start = 0;
  for (let end = bytes.indexOf(LF) + 1; end !== 0; end = bytes.indexOf(LF, end) + 1) {
    lines.push(new SourceLine(start, end, false));
    start = end;
  }
  lines.push(new SourceLine(start, bytes.length, true));
  return lines;
}
