// All that `ruby-syntax/search` takes from this folder, besides the public `Rewriter`.

export { copy, type Segment } from './edit.js';
export type { Body } from './heredocs.js';
export { Lines } from './lines.js';
export { LITERALS } from './margins.js';
export { Output } from './output.js';
export { isStatementBelow } from './statements.js';
