// A linter with a fix.

import {
  attach_comments,
  bytes_to_utf8_lossy,
  type Comment,
  type CustomDecoder,
  children,
  Diagnostic,
  type EditTarget,
  escape_controls,
  find_all,
  type Level,
  Loc,
  type MagicComment,
  type MagicCommentKind,
  type Message,
  messages,
  type Node,
  type NodeComments,
  node_at,
  type ParserOptions,
  ParserResult,
  type Position,
  parse,
  Range,
  type RenderOptions,
  Rewriter,
  type RubyVersion,
  render,
  ruby_versions,
  Send,
  Source,
  type Token,
  to_json,
  to_sexp,
  walk,
} from 'ruby-syntax';

const custom_decoder: CustomDecoder = (encoding: string, bytes: Uint8Array) => bytes.slice(encoding.length);

export function read(code: string | Uint8Array, ruby_version: RubyVersion = ruby_versions[0]): ParserResult {
  const flags = { record_tokens: true, whole_file: true, recover: undefined };
  const options: ParserOptions = { ...flags, buffer_name: 'a.rb', custom_decoder, ruby_version };
  return parse(code, options);
}

export function withTree({ tokens, diagnostics, comments, magic_comments, input }: ParserResult, ast: Node): Source {
  return new ParserResult({ ast, tokens, diagnostics, comments, magic_comments, input }, 'b.rb').source;
}

export function report({ diagnostics, input }: ParserResult, options: RenderOptions = { color: true }): string[] {
  const message: Message = new messages.InvalidHexEscape();
  return [...diagnostics, new Diagnostic('warning', message, new Loc(0, 1))].map((diagnostic) => {
    const level: Level = diagnostic.level;
    if (diagnostic.message.type === 'UnexpectedToken') return diagnostic.message.token_name;
    if (level === 'error') return render(diagnostic, new Source(input, 'a.rb'), options);
    return escape_controls(diagnostic.message.text);
  });
}

export function places({ source }: ParserResult, loc: Loc): number[] {
  const { line, column, index }: Position = source.position(loc.begin_pos);
  const { begin, end }: Range = source.line_loc(source.line_count);
  return [source.offset_at(line, column), source.offset_of_index(index), source.text({ begin, end }).length];
}

export function trivia(result: ParserResult): string[] {
  const attached: Map<Node | null, NodeComments> = attach_comments(result);
  const kinds: MagicCommentKind[] = result.magic_comments.map(({ kind }: MagicComment) => kind);
  const comments = [...attached.values()].flatMap(({ leading, trailing, inner }) => [
    ...leading,
    ...trailing,
    ...inner,
  ]);
  return [
    ...kinds,
    ...comments.map(({ kind, location }: Comment) => kind + result.source.text(location)),
    ...result.tokens.map(({ name, value, loc }: Token) => name + bytes_to_utf8_lossy(value) + loc.end_pos),
  ];
}

export function calls({ ast }: ParserResult): Send[] {
  const found: Send[] = find_all(ast, (node): node is Send => node instanceof Send);
  walk(ast, {
    enter: (_node, path) => (path.depth > 9 ? path.stop() : undefined),
    Def: (_node, path) => path.ancestors.includes(path.parent ?? found[0]) && path.skip(),
  });
  return [...found, ...find_all(ast, ['Send'])];
}

export function fix(result: ParserResult, original: Uint8Array): [string, Uint8Array] {
  const targets: EditTarget[] = [node_at(result.ast, 0) ?? new Range(0, 1), { begin: 2, end: 3 }];
  const rewriter = new Rewriter({ input: result.input }, original).replace(targets[0], 'a').remove(targets[1]);
  return [rewriter.insert_before(targets[0], original).to_string(), rewriter.insert_after(targets[0], '').to_bytes()];
}

export function dump(ast: Node, source: Source): string[] {
  return [to_sexp(ast, source), to_sexp(null), ...children(ast).map(to_json), ...[ast].flatMap(children).map(to_json)];
}
