export { bytes_to_utf8_lossy } from './source/bytes.js';
export { Comment } from './source/comment.js';
export { Loc, Loc as Range } from './source/loc.js';
