export type { Message } from '../generated/messages.js';
export * as messages from '../generated/messages.js';
export * from '../generated/nodes.js';
export * as nodes from '../generated/nodes.js';
export { Diagnostic, type Level } from './diagnostics/diagnostic.js';
export { bytes_to_utf8_lossy } from './source/bytes.js';
export { Comment } from './source/comment.js';
export { Loc, Loc as Range } from './source/loc.js';
