// How the text of Ruby is cut into lexemes, as moo rules over bytes: one character of a pattern is one byte of UTF-8.
// moo takes the first rule that matches and the generated scanner the longest match, so longer forms come first.
// Which token a lexeme is depends on where it stands: see readings.ts.

import type { Lexemes } from '../codegen/scanner/rules.js';

const NAME = '[a-zA-Z0-9_\\x80-\\xff]';
const NAME_START = '[a-zA-Z_\\x80-\\xff]';
const digits = (digit: string): string => `${digit}(?:_?${digit})*`;
const DECIMAL = digits('[0-9]');
const WHOLE = '(?:0|[1-9](?:_?[0-9])*)';
const EXPONENT = `[eE][-+]?${DECIMAL}`;
const FRACTION = `${WHOLE}\\.${DECIMAL}`;
const FLOAT = `(?:${WHOLE}(?:\\.${DECIMAL})?${EXPONENT}|${FRACTION})`;
const INTEGER = `(?:0[xX]${digits('[0-9a-fA-F]')}|0[bB]${digits('[01]')}|0[dD]${DECIMAL}|0[oO_]?${digits('[0-7]')}|${WHOLE})`;
const NUMBERS = {
  imaginary: `(?:(?:${FRACTION}|${INTEGER})r|${FLOAT}|${INTEGER})i`,
  rational: `(?:${FRACTION}|${INTEGER})r`,
  float: FLOAT,
  integer: INTEGER,
};

const pattern = (source: string): RegExp => new RegExp(source);
const words = (list: string): string[] => list.trim().split(/\s+/);

export const lexemes: Lexemes = {
  patterns: {
    predicate: pattern(`${NAME_START}${NAME}*[?!]`),
    constant: pattern(`[A-Z]${NAME}*`),
    identifier: pattern(`[a-z_\\x80-\\xff]${NAME}*`),
    class_variable: pattern(`@@${NAME_START}${NAME}*`),
    instance_variable: pattern(`@${NAME_START}${NAME}*`),
    numbered_reference: /\$[1-9][0-9]*/,
    back_reference: /\$[&`'+]/,
    list_hole: pattern(`\\$\\$\\$${NAME}*`),
    escaped_global: /\\\$/,
    global_variable: pattern(
      `\\$(?:[0a-zA-Z_\\x80-\\xff]${NAME}*|-[a-zA-Z0-9_]|-[\\xc0-\\xff][\\x80-\\xbf]*|[~*$?!@/\\\\;,.=:<>"])`,
    ),
    ...Object.fromEntries(
      Object.entries(NUMBERS).flatMap(([kind, source]) => [
        [kind, pattern(source)],
        [`plus_${kind}`, pattern(`\\+${source}`)],
      ]),
    ),
    heredoc_start: pattern(`<<[-~]?(?:["'\`]|${NAME})`),
    bare_fraction: /\.[0-9]+/,
    // biome-ignore lint/suspicious/noControlCharactersInRegex: Ruby stops reading at NUL, ^D and ^Z.
    end_of_input: /[\x00\x04\x1a]/,
  },

  keywords: words(`
    BEGIN END __ENCODING__ __END__ __FILE__ __LINE__ alias and begin break case class def defined? do else elsif end
    ensure false for if in module next nil not or redo rescue retry return self super then true undef unless until
    when while yield`),

  punctuation: words(`
    + - * / % ** & | ^ << >> && || ! ~ +@ -@ !@ ~@ [] []= < <= > >= <=> == === != =~ !~
    = += -= *= /= %= **= &= |= ^= <<= >>= &&= ||= => -> . &. :: .. ... ? : , ; ( ) [ ] { }
    " ' \` :" :' @ @@ $ \\ =begin`),
};
