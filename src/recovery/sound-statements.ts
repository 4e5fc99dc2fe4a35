// Nearly all of a broken file is sound. A statement that parses by itself, within the lines that its indentation gives
// it, is read by the plain driver and handed on as one token. A method that the first pass read is not read again.

import { Begin, type Node } from '../../generated/nodes.js';
import { TokenType } from '../../generated/tokens.js';
import { endsLine } from '../lexer/layout.js';
import { Mode } from '../lexer/mode.js';
import type { Token } from '../lexer/token.js';
import { STOP } from '../parser/driver.js';
import type { Pass } from '../parser/pass.js';
import type { Comment } from '../source/comment.js';
import type { Loc } from '../source/loc.js';
import type { MagicComment } from '../source/magic-comment.js';
import { lastAtOrBelow } from '../source/search.js';
import type { Line } from './lines.js';
import type { Reader } from './reader.js';
import type { Statement } from './statement.js';

/** The lexer may pass over the line break before such a line. */
const MAY_GO_ON = /[.&|\s]|(and|or)\b/y;

const DEFINITIONS = ['Class', 'SClass', 'Module', 'Def', 'Defs'];

/** Gives the items that begin in a range. */
type Finder<Item> = (range: Loc) => Item[];

/** Heredocs put items out of order, but never across the bounds of a statement. */
function finder<Item>(items: readonly Item[], locOf: (item: Item) => Loc): Finder<Item> {
  const begins = [-1];
  for (const item of items) begins.push(locOf(item).begin);
  return ({ begin, end }) => items.slice(lastAtOrBelow(begins, begin - 1), lastAtOrBelow(begins, end - 1));
}

export class FinishedMethods {
  readonly #methods = new Map<number, Node>();
  readonly #commentsIn: Finder<Comment>;
  readonly #magicCommentsIn: Finder<MagicComment>;
  readonly #tokensIn: Finder<Token>;

  constructor({ parser, lexer, tokens }: Pass) {
    const places = lexer.report.diagnostics.map(({ loc }) => loc).sort((a, b) => a.begin - b.begin);
    const diagnosticsIn = finder(places, (loc) => loc);
    this.#commentsIn = finder(lexer.comments, ({ location }) => location);
    this.#magicCommentsIn = finder(lexer.magicComments, ({ key_l }) => key_l);
    this.#tokensIn = finder(tokens, ({ loc }) => loc);
    for (const method of parser.methods) {
      // A diagnostic may be due to what was taken to be open around it, and so may the meaning of `def name.call`.
      const standsAlone = method.type !== 'Defs' || method.definee.type === 'Self_';
      if (standsAlone && diagnosticsIn(method.expression_l).length === 0)
        this.#methods.set(method.expression_l.begin, method);
    }
  }

  /** Gives the parser the method that starts `line` and its line break, if there is one whose `end` is level with it. */
  give(reader: Reader, line: Line): boolean {
    const { lexer, lines, pass } = reader;
    const method = this.#methods.get(line.begin);
    if (method === undefined) return false;
    const { end } = method.expression_l;
    if (lines.startingAt(end - 'end'.length)?.indentation !== line.indentation) return false;
    const endsStatement = endsLine(lexer, end) && !lines.has(lines.below(end).begin, MAY_GO_ON);
    if (!endsStatement || lines.breakAfter(end) >= lexer.input.length) return false;
    for (const comment of this.#commentsIn(method.expression_l)) lexer.comments.push(comment);
    for (const comment of this.#magicCommentsIn(method.expression_l)) lexer.magicComments.push(comment);
    for (const token of this.#tokensIn(method.expression_l)) pass.tokens.push(token);
    lexer.position = end;
    lexer.mode = Mode.Operator;
    pass.read();
    giveStatement(reader, method, end);
    return true;
  }
}

/** Gives the parser `statement` and its line break if it is sound, and otherwise leaves all as it was. */
export function giveIfSound(reader: Reader, statement: Statement): boolean {
  const { lexer, pass } = reader;
  const lineBreak = statement.extent?.lineBreak ?? lexer.input.length;
  if (lineBreak >= lexer.input.length) return false;
  let isOver = false;
  const node = pass.driver.runApart(() => {
    if (isOver) return TokenType.EOF;
    const token = pass.read();
    isOver = token === TokenType.tNL && lexer.position > lineBreak;
    return lexer.begin > lineBreak || token === TokenType.EOF ? STOP : token;
  });
  if (typeof node === 'string' || node === null || !isInStep(reader, statement, node)) {
    reader.effort.steps += lexer.position - statement.line.begin;
    statement.rewind();
    return false;
  }
  giveStatement(reader, node, lineBreak);
  return true;
}

/** Whether `node` is one statement that can stand anywhere, and not a definition that ends by an `end` too many. */
function isInStep({ lines }: Reader, { line }: Statement, node: Node): boolean {
  if (node.type === 'Preexe' || (node instanceof Begin && node.begin_l === null)) return false;
  const end = DEFINITIONS.includes(node.type) && 'end_l' in node ? node.end_l : null;
  return end === null || lines.at(end.begin).indentation === line.indentation;
}

/**
 * Gives the parser `node` and the line break that the lexer has just read. The grammar takes a token for skipped source
 * wherever a statement can stand, and the node then takes its place.
 */
function giveStatement(reader: Reader, node: Node, codeEnd: number): void {
  const { driver } = reader.pass;
  const separator = reader.hold(TokenType.tNL);
  reader.giveInside({ type: TokenType.tSKIPPED, loc: node.expression_l, value: null, mode: Mode.Statement });
  driver.values[driver.top] = node;
  if (reader.outcome === 'syntax error') reader.giveInside(separator);
  reader.codeEnd = codeEnd;
}
