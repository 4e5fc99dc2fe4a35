import { parse_erb } from '../../src/addons/erb/index.js';
import { type ParserOptions, parse, to_sexp } from '../../src/index.js';

export const treeOf = (template: string, options?: ParserOptions) => to_sexp(parse_erb(template, options).ast);

export const rubyTree = (ruby: string, locals: string[] = []) => to_sexp(parse(ruby, { locals }).ast);

/** Each diagnostic as `level at line:column «marked»: text`, and its opener. */
export function problemsOf(template: string, options?: ParserOptions): string[] {
  const { diagnostics, source } = parse_erb(template, options);
  const place = (loc) => {
    const { line, column } = source.position(loc.begin);
    return `${line}:${column} «${source.text(loc)}»`;
  };
  return diagnostics.map(({ level, message, loc }) => {
    const opener = 'opener' in message && message.opener ? `, opened at ${place(message.opener)}` : '';
    return `${level} at ${place(loc)}: ${message.text}${opener}`;
  });
}
