// A program that has moved over from lib-ruby-parser.

import whole, {
  type Comment,
  type Decode,
  type DecodedInput,
  Diagnostic,
  Loc,
  type MagicComment,
  type Message,
  messages,
  type Node,
  nodes,
  type ParserResult,
  parse,
  type SourceLine,
  Token,
  tokens,
} from 'ruby-syntax/compat';

const decode: Decode = (_encoding: string, input: Uint8Array) => input;

export const results: ParserResult[] = [parse('a', 'a.rb', decode), whole.parse('b', 'b.rb', decode)];

export function otherwise(node: Node | null): Node | null {
  if (node instanceof nodes.Send) return node.args[node.method_name.length] ?? node.recv;
  return node instanceof nodes.Rescue ? node.else_ : null;
}

export function places({ comments, magic_comments, input }: ParserResult): Loc[] {
  const { lines }: DecodedInput = input;
  return [
    ...comments.map(({ loc }: Comment) => loc),
    ...magic_comments.flatMap(({ key_l, value_l }: MagicComment) => [key_l, value_l]),
    ...lines.map(({ start, end }: SourceLine) => new Loc(start, end)),
  ];
}

export function complain(message: Message, loc: Loc): Diagnostic | string {
  return message instanceof messages.UnexpectedToken ? message.token_name : new Diagnostic('error', message, loc);
}

export function tokenName(name: string, value: Uint8Array, loc: Loc): string {
  const token = new Token(tokens.name_to_id[name], value, loc, null, null);
  return tokens.id_to_name[token.token_type] ?? token.name();
}
