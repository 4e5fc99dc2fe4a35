// The entry point `ruby-syntax`. Nothing that it imports may need Node or another package.

export type { Message } from '../generated/messages.js';
export * as messages from '../generated/messages.js';
export type { NodeByType } from '../generated/node-kinds.js';
export * from '../generated/nodes.js';
export * as nodes from '../generated/nodes.js';
export { Diagnostic, type Level } from './diagnostics/diagnostic.js';
export { type RenderOptions, render } from './diagnostics/render.js';
export { escape_controls } from './diagnostics/terminal-text.js';
export type { CustomDecoder } from './encodings/decode.js';
export { Token } from './lexer/token.js';
export { type ParserOptions, type RubyVersion, ruby_versions } from './options.js';
export { parse } from './parse.js';
export { ParserResult } from './result.js';
export { bytes_to_utf8_lossy } from './source/bytes.js';
export { Comment } from './source/comment.js';
export { Loc, Loc as Range } from './source/loc.js';
export { MagicComment, type MagicCommentKind } from './source/magic-comment.js';
export { type Position, Source } from './source/source.js';
export { children } from './tree/children.js';
export { attach_comments, type NodeComments } from './tree/comments.js';
export { find_all } from './tree/find.js';
export { to_json } from './tree/json.js';
export type { NodeType } from './tree/node-argument.js';
export { node_at } from './tree/node-at.js';
export { type EditTarget, Rewriter } from './tree/rewriter.js';
export { to_sexp } from './tree/sexp.js';
export { type Path, type Visitor, walk } from './tree/walk.js';
