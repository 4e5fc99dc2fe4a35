import { find_all, type Node, type ParserResult, parse, Rewriter } from '../../src/index.js';

export interface Editing {
  readonly rewriter: Rewriter;
  readonly result: ParserResult;
  /** The smallest node whose range starts with `text`, and is no shorter. */
  node(text: string): Node;
  /** In the order of their openers. */
  readonly heredocs: Extract<Node, { type: 'Heredoc' | 'XHeredoc' }>[];
}

/** `code` after the edits that `edit` makes. */
export function edited(code: string, edit: (editing: Editing) => unknown): string {
  const editing = open(code);
  edit(editing);
  return editing.rewriter.to_string();
}

export function open(code: string): Editing {
  const result = parse(code);
  if (result.ast === null) throw new Error(`${JSON.stringify(code)} has no tree`);
  function node(text: string): Node {
    const found = find_all(result.ast, ({ expression_l }) => result.source.text(expression_l).startsWith(text));
    const size = ({ expression_l }: Node): number => expression_l.end - expression_l.begin;
    return found.reduce((best, next) => (size(next) < size(best) ? next : best));
  }
  return { rewriter: new Rewriter(result), result, node, heredocs: find_all(result.ast, ['Heredoc', 'XHeredoc']) };
}
