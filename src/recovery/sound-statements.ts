// Nearly all of a broken file is "sound": statements that parse by themselves, within the lines that their indentation
// gives them. Such a statement is read at full speed by the plain driver, and handed to the parser as one token.
// A method that the first pass finished before it met the error is not even read again.

import { Begin, type Node } from '../../generated/nodes.js';
import { TokenType } from '../../generated/tokens.js';
import type { Comment } from '../base/source/comment.js';
import type { Loc } from '../base/source/loc.js';
import type { MagicComment } from '../base/source/magic-comment.js';
import { lastAtOrBelow } from '../base/source/search.js';
import { endsLine } from '../lexer/layout.js';
import { Mode } from '../lexer/mode.js';
import type { Token } from '../lexer/token.js';
import { STOP } from '../parser/driver.js';
import type { Pass } from '../parser/pass.js';
import type { Feeder } from './feeder.js';
import { MAY_GO_ON } from './keywords.js';
import type { Line } from './lines.js';
import type { OpenStatement } from './open-statement.js';

const DEFINITIONS = ['Class', 'SClass', 'Module', 'Def', 'Defs'];

/** Gives the items that begin in a range. */
type Finder<Item> = (range: Loc) => Item[];

/** Heredocs put items out of order, but never across the bounds of a statement. */
function finder<Item>(items: readonly Item[], locOf: (item: Item) => Loc): Finder<Item> {
  const begins = [-1];
  for (const item of items) begins.push(locOf(item).begin);
  return ({ begin, end }) => items.slice(lastAtOrBelow(begins, begin - 1), lastAtOrBelow(begins, end - 1));
}

/** The methods that the first pass read, with their comments and tokens, by where they start. */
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
      // An open `def` above may have caused a diagnostic, or made `name` a variable in `def name.call`. Those are read
      // again.
      const standsAlone = method.type !== 'Defs' || method.definee.type === 'Self_';
      if (standsAlone && diagnosticsIn(method.expression_l).length === 0)
        this.#methods.set(method.expression_l.begin, method);
    }
  }

  /** Gives the parser the method that starts `line` and its line break, if there is one whose `end` is level with it. */
  give(feeder: Feeder, line: Line): boolean {
    const { lexer, lines, pass } = feeder;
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
    giveStatement(feeder, method, end);
    return true;
  }
}

/** Gives the parser `statement` and its line break if it is sound, and otherwise leaves all as it was. */
export function giveIfSound(feeder: Feeder, statement: OpenStatement): boolean {
  const { lexer, pass } = feeder;
  const lineBreak = statement.extent?.lineBreak ?? lexer.input.length;
  if (lineBreak >= lexer.input.length) return false;
  let isOver = false;
  const node = pass.driver.runApart(() => {
    if (isOver) return TokenType.EOF;
    const token = pass.read();
    isOver = token === TokenType.tNL && lexer.position > lineBreak;
    return lexer.begin > lineBreak || token === TokenType.EOF ? STOP : token;
  });
  if (typeof node === 'string' || node === null || !isInStep(feeder, statement, node)) {
    feeder.effort.steps += lexer.position - statement.line.begin;
    statement.rewind();
    return false;
  }
  giveStatement(feeder, node, lineBreak);
  return true;
}

/**
 * Whether `node` can be taken as it is. `BEGIN { }` cannot stand everywhere, `a; b` is two statements, and a `def`
 * whose `end` is not level with it may have ended at an `end` too many.
 */
function isInStep({ lines }: Feeder, { line }: OpenStatement, node: Node): boolean {
  if (node.type === 'Preexe' || (node instanceof Begin && node.begin_l === null)) return false;
  const end = DEFINITIONS.includes(node.type) && 'end_l' in node ? node.end_l : null;
  return end === null || lines.at(end.begin).indentation === line.indentation;
}

/**
 * Gives the parser `node` and the line break that the lexer has just read. The grammar takes a token for skipped source
 * wherever a statement can stand, and the node then takes its place.
 */
function giveStatement(feeder: Feeder, node: Node, codeEnd: number): void {
  const { driver } = feeder.pass;
  const separator = feeder.hold(TokenType.tNL);
  feeder.giveInside({ type: TokenType.tSKIPPED, loc: node.expression_l, value: null, mode: Mode.Statement });
  driver.values[driver.top] = node;
  if (feeder.outcome === 'syntax error') feeder.giveInside(separator);
  feeder.codeEnd = codeEnd;
}
