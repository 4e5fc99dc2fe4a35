// The entry point `ruby-syntax/erb`.

export type { Tag, TagKind } from '../../base/source/template.js';
export { parse_erb } from './parse.js';
export { ErbResult } from './result.js';
