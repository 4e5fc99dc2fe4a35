// The tokens that are not a fixed piece of text. Keywords and operators need no entry: readings.ts names them.

import type { TokenDescriptions } from '../codegen/scanner/rules.js';

/**
 * `phrase` is what a syntax error calls the token, and `sample` stands for it in the generator's examples.
 * An action gets a token's `Loc`, or, where it has a `value`, a `Piece` with both.
 */
export const tokens: TokenDescriptions = {
  EOF: { phrase: 'the end of the input', sample: '<end of input>' },
  tNL: { phrase: 'a line break', sample: '⏎' },
  tIDENTIFIER: { phrase: 'a name', sample: 'a', value: 'Name' },
  tFID: { phrase: 'a method name', sample: 'a?', value: 'Name' },
  tCONSTANT: { phrase: 'a constant', sample: 'A', value: 'Name' },
  tLABEL: { phrase: 'a label', sample: 'a:', value: 'Name' },
  tIVAR: { phrase: 'an instance variable', sample: '@a', value: 'Name' },
  tCVAR: { phrase: 'a class variable', sample: '@@a', value: 'Name' },
  tGVAR: { phrase: 'a global variable', sample: '$a', value: 'Name' },
  tNTH_REF: { phrase: 'a match reference', sample: '$1' },
  tBACK_REF: { phrase: 'a match reference', sample: '$&' },
  tINTEGER: { phrase: 'a number', sample: '1', value: 'Name' },
  tFLOAT: { phrase: 'a number', sample: '1.0' },
  tRATIONAL: { phrase: 'a number', sample: '1r' },
  tIMAGINARY: { phrase: 'a number', sample: '1i' },
  tOP_ASGN: { phrase: 'an assignment operator', sample: '+=' },
  tCHAR: { phrase: 'a character literal', sample: '?a', value: 'Uint8Array' },
  tSYMBEG: { phrase: 'a symbol', sample: ':' },
  tSTRING_BEG: { phrase: 'a string', sample: '"' },
  tXSTRING_BEG: { phrase: 'a shell command', sample: '`' },
  tREGEXP_BEG: { phrase: 'a regexp', sample: '/' },
  tWORDS_BEG: { phrase: 'a word list', sample: '%W[' },
  tQWORDS_BEG: { phrase: 'a word list', sample: '%w[' },
  tSYMBOLS_BEG: { phrase: 'a symbol list', sample: '%I[' },
  tQSYMBOLS_BEG: { phrase: 'a symbol list', sample: '%i[' },
  tSTRING_CONTENT: { phrase: 'text', sample: 'text', value: 'Uint8Array' },
  tSPACE: { phrase: 'a space', sample: '␣' },
  tSTRING_DBEG: { phrase: '`#{`', sample: '#{' },
  tSTRING_DEND: { phrase: '`}`', sample: '}' },
  tSTRING_DVAR: { phrase: 'an interpolation', sample: '#' },
  tSTRING_END: { phrase: 'the end of the literal', sample: '"', value: 'HeredocBody | null' },
  tLABEL_END: { phrase: 'the end of a quoted label', sample: '":' },
  tREGEXP_END: { phrase: 'the end of the regexp', sample: '/' },
  tUMINUS_NUM: { phrase: '`-`', sample: '-' },
  kDO_COND: { phrase: '`do`', sample: 'do' },
  kDO_BLOCK: { phrase: '`do`', sample: 'do' },
  kDO_LAMBDA: { phrase: '`do`', sample: 'do' },
  tLAMBEG: { phrase: '`{`', sample: '{' },
  // Error recovery makes these two.
  tMISSING: { phrase: 'an expression', sample: '<missing>' },
  tSKIPPED: { phrase: 'an expression', sample: '<skipped>' },
};
