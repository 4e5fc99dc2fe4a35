// Takes an action apart with ts-morph, so that the reducer can hold its expression without the call and the array.

import { Node, SyntaxKind } from 'ts-morph';
import { GrammarError } from '../grammar-error.js';
import type { Action } from './grammar.js';
import { parseWritten } from './typescript.js';

const SHAPE = 'Write it as `([first, second], p) => expression`.';
const PRECEDENCE = /\/\*\s*prec\b\s*(.*?)\s*\*\//;

/** The name in an action's `prec` comment. */
export function precedenceOf(code: string | null): string | null {
  return PRECEDENCE.exec(code ?? '')?.[1] ?? null;
}

/** Null where the code only passes its symbol's value on. */
export function readAction(code: string | null, symbolCount: number, file: string, where: string): Action | null {
  const source = code?.replace(PRECEDENCE, '').trim() ?? 'id';
  if (source === 'id') return null;
  const statements = parseWritten(source, () => where, 'The action').getStatements();
  const arrow = statements[0]?.asKind(SyntaxKind.ExpressionStatement)?.getExpressionIfKind(SyntaxKind.ArrowFunction);
  if (!arrow || arrow.isAsync() || arrow.getParameters().length > 2 || statements.length > 1) {
    throw new GrammarError(
      where,
      `The action is not \`id\` or an arrow function of the symbols and the parser. ${SHAPE}`,
    );
  }
  if (Node.isBlock(arrow.getBody())) {
    throw new GrammarError(
      where,
      `An action is one expression. Move its statements to a function in src/parser/builders/.`,
    );
  }
  // The reducer puts the expression on one line.
  if (source.includes('//') && arrow.getDescendants().some(hasLineComment)) {
    throw new GrammarError(where, 'An action cannot hold a `//` comment. Put a `#` comment above the alternative.');
  }
  const [symbols, parser] = arrow.getParameters().map((parameter) => parameter.getNameNode());
  if (parser && !Node.isIdentifier(parser)) throw new GrammarError(where, `The parser needs a plain name. ${SHAPE}`);
  const bindings = readBindings(symbols, where);
  if (bindings && bindings.length !== symbolCount) {
    throw new GrammarError(
      where,
      `The action takes ${bindings.length} symbol(s), but the alternative has ${symbolCount}. ` +
        'Name each one, with `_` for any that it does not use.',
    );
  }
  const names = [...(bindings ?? []), parser?.getText()];
  const repeated = names.find((name, i) => name && names.indexOf(name) < i);
  if (repeated) throw new GrammarError(where, `The action names two things \`${repeated}\`. Rename one.`);
  return {
    bindings: bindings ?? [],
    parserName: parser?.getText() ?? null,
    expression: arrow.getBody().getText(),
    file,
    where,
  };
}

function hasLineComment(node: Node): boolean {
  const comments = [...node.getLeadingCommentRanges(), ...node.getTrailingCommentRanges()];
  return comments.some((comment) => comment.getKind() === SyntaxKind.SingleLineCommentTrivia);
}

/** Null where the action reads no symbol: `() => ...` or `(_, p) => ...`. */
function readBindings(pattern: Node | undefined, where: string): (string | null)[] | null {
  if (!pattern || pattern.getText() === '_') return null;
  if (!Node.isArrayBindingPattern(pattern))
    throw new GrammarError(where, `The symbols are not named one by one. ${SHAPE}`);
  return pattern.getElements().map((element) => {
    const name = element.getText();
    if (!/^\w*$/.test(name)) throw new GrammarError(where, `\`${name}\` is not a plain name. ${SHAPE}`);
    return name === '' || name.startsWith('_') ? null : name;
  });
}
