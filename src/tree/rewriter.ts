export { type EditTarget, Rewriter } from '../rewrite/rewriter.js';
