// Which token each lexeme is, by the lexer's mode and the spaces around it. The first reading that fits is taken.
// `by` names a function in src/lexer/handlers.ts that finishes the token, where the table alone cannot.

import type { Reading, Readings } from '../codegen/scanner/rules.js';
import { Mode } from '../src/lexer/mode.js';

const STARTS = [Mode.Statement, Mode.Operand, Mode.OperandOrLabel, Mode.LabelValue];
const OPERAND = [...STARTS, Mode.OptionalOperand, Mode.ClassName];
const ARGUMENT = [Mode.Argument, Mode.CommandArgument, Mode.LabelValue];
const COMPLETE = [Mode.Operator, Mode.Variable, Mode.AfterArgument, Mode.Signature];
const DEFINITION = [Mode.MethodName, Mode.AliasName];
const METHOD_NAME = [...DEFINITION, Mode.Selector];
const UNAMBIGUOUS = [...METHOD_NAME, Mode.ClassName, Mode.Signature];

/** After `.` a keyword is an ordinary name; after `def` or `:` it keeps its token. */
function keyword(token: string, next: Mode, ...others: Reading[]): Reading[] {
  return [
    { in: [Mode.Selector], token: 'tIDENTIFIER', next: Mode.Argument, by: 'name' },
    { in: DEFINITION, token, next: Mode.Signature, by: 'keyword' },
    ...others,
    { token, next, by: 'keyword' },
  ];
}

/** `if` and its like open a statement where one can start, and otherwise modify the one before. */
function keywordOrModifier(token: string, next: Mode, by = 'keyword'): Reading[] {
  return keyword(
    token,
    next,
    { in: STARTS, token, next, by },
    { in: [Mode.ClassName], token, next, by: 'keywordInClassPath' },
    { token: `${token}_MOD`, next: next === Mode.Statement ? next : Mode.OperandOrLabel, by: 'keyword' },
  );
}

function name(token: string, by: string): Reading[] {
  return [
    { in: [Mode.Statement], token, next: Mode.CommandArgument, by },
    { in: DEFINITION, token, next: Mode.Signature, by },
    { in: COMPLETE, token, next: Mode.Operator, by },
    { token, next: Mode.Argument, by },
  ];
}

function variable(token: string, by = 'variable'): Reading[] {
  return [
    { in: DEFINITION, token, next: Mode.Signature, by },
    { token, next: Mode.Operator, by },
  ];
}

function matchReference(token: string): Reading[] {
  return [
    { in: DEFINITION, token: 'tGVAR', next: Mode.Operator, by: 'variable' },
    { token, next: Mode.Operator },
  ];
}

/** An operator that is also a method name. */
function operator(token: string, next = Mode.Operand): Reading[] {
  return [
    { in: METHOD_NAME, token, next: Mode.Argument },
    { token, next },
  ];
}

/** An operator that, written like `a -b`, looks like the start of an argument, but is not. */
function lookalike(token: string, text: string, looksLike: string): Reading[] {
  return [
    { in: METHOD_NAME, token, next: Mode.Argument },
    { in: UNAMBIGUOUS, token, next: Mode.Operand },
    { spaces: 'before only', token, next: Mode.Operand, warning: ['AmbiguousOperator', text, looksLike] },
    { token, next: Mode.Operand },
  ];
}

function prefixOrOperator(prefix: string, token: string, text: string, warning: string): Reading[] {
  return [
    { in: ARGUMENT, spaces: 'before only', token: prefix, next: Mode.Operand, warning: [warning] },
    { in: OPERAND, token: prefix, next: Mode.Operand },
    ...lookalike(token, text, 'argument prefix'),
  ];
}

function signOrOperator(sign: string, token: string, text: string, by?: string): Reading[] {
  const warning: Reading['warning'] = ['AmbiguousFirstArgument', text.charCodeAt(0)];
  return [
    { in: OPERAND, token: sign, next: Mode.Operand, by },
    { in: ARGUMENT, spaces: 'before only', token: sign, next: Mode.Operand, by, warning },
    ...lookalike(token, text, 'unary operator'),
  ];
}

/** `+@` and `[]` are one lexeme only as a method's name. */
function onlyAsName(token: string): Reading[] {
  return [{ in: METHOD_NAME, token, next: Mode.Argument }, { shorten: 1 }];
}

/** Where a `+` would be a sign, it is part of the number. */
function numberAfterPlus(token: string, by: string): Reading[] {
  return [
    { in: OPERAND, token, next: Mode.Operator, by },
    { in: ARGUMENT, spaces: 'before', token, next: Mode.Operator, by, warning: ['AmbiguousFirstArgument', 0x2b] },
    { shorten: 1 },
  ];
}

const number = (token: string, by: string): Reading[] => [{ token, next: Mode.Operator, by }];
const CONSTANT_AFTER_DOT: Reading = { in: [Mode.Selector], token: 'tCONSTANT', next: Mode.Argument, by: 'name' };
const ASSIGNMENT: Reading[] = [{ token: 'tOP_ASGN', next: Mode.Operand }];
const QUOTED_SYMBOL: Reading[] = [
  { in: COMPLETE, shorten: 1 },
  { token: 'tSYMBEG', by: 'quote' },
];

export const readings: Readings = {
  identifier: name('tIDENTIFIER', 'identifier'),
  constant: name('tCONSTANT', 'name'),
  predicate: name('tFID', 'predicate'),
  instance_variable: variable('tIVAR'),
  class_variable: variable('tCVAR'),
  // These three differ from Ruby only in a search pattern.
  global_variable: variable('tGVAR', 'globalOrHole'),
  list_hole: variable('tGVAR', 'listHole'),
  escaped_global: [{ token: 'tBACKSLASH', by: 'escapedGlobal' }],
  numbered_reference: matchReference('tNTH_REF'),
  back_reference: matchReference('tBACK_REF'),
  '@': [{ token: 'tIVAR', next: Mode.Operator, by: 'namelessVariable' }],
  '@@': [{ token: 'tCVAR', next: Mode.Operator, by: 'namelessVariable' }],
  $: [{ token: 'tGVAR', next: Mode.Operator, by: 'namelessVariable' }],

  integer: number('tINTEGER', 'number'),
  float: number('tFLOAT', 'number'),
  rational: number('tRATIONAL', 'suffixedNumber'),
  imaginary: number('tIMAGINARY', 'suffixedNumber'),
  plus_integer: numberAfterPlus('tINTEGER', 'number'),
  plus_float: numberAfterPlus('tFLOAT', 'number'),
  plus_rational: numberAfterPlus('tRATIONAL', 'suffixedNumber'),
  plus_imaginary: numberAfterPlus('tIMAGINARY', 'suffixedNumber'),
  bare_fraction: number('tFLOAT', 'bareFraction'),

  BEGIN: [CONSTANT_AFTER_DOT, ...keyword('klBEGIN', Mode.Operator)],
  END: [CONSTANT_AFTER_DOT, ...keyword('klEND', Mode.Operator)],
  __ENCODING__: keyword('k__ENCODING__', Mode.Operator),
  __END__: name('tIDENTIFIER', 'endMarker'),
  __FILE__: keyword('k__FILE__', Mode.Operator),
  __LINE__: keyword('k__LINE__', Mode.Operator),
  alias: keyword('kALIAS', Mode.AliasName),
  and: keyword('kAND', Mode.Statement),
  begin: keyword('kBEGIN', Mode.Statement),
  break: keyword('kBREAK', Mode.OptionalOperand),
  case: keyword('kCASE', Mode.Statement),
  class: keyword('kCLASS', Mode.ClassName),
  def: keyword('kDEF', Mode.MethodName),
  'defined?': [
    { in: [Mode.Selector], token: 'tFID', next: Mode.Argument, by: 'predicate' },
    ...keyword('kDEFINED', Mode.Argument),
  ],
  do: keyword('kDO', Mode.Statement, { token: 'kDO', next: Mode.Statement, by: 'doKeyword' }),
  else: keyword('kELSE', Mode.Statement),
  elsif: keyword('kELSIF', Mode.Statement, { token: 'kELSIF', next: Mode.Statement, by: 'conditionKeyword' }),
  end: keyword('kEND', Mode.Operator),
  ensure: keyword('kENSURE', Mode.Statement),
  false: keyword('kFALSE', Mode.Operator),
  for: keyword('kFOR', Mode.Statement),
  if: keywordOrModifier('kIF', Mode.Statement, 'conditionKeyword'),
  in: keyword('kIN', Mode.Statement),
  module: keyword('kMODULE', Mode.Statement),
  next: keyword('kNEXT', Mode.OptionalOperand),
  nil: keyword('kNIL', Mode.Operator),
  not: keyword('kNOT', Mode.Argument),
  or: keyword('kOR', Mode.Statement),
  redo: keyword('kREDO', Mode.Operator),
  rescue: keywordOrModifier('kRESCUE', Mode.OptionalOperand),
  retry: keyword('kRETRY', Mode.Operator),
  return: keyword('kRETURN', Mode.OptionalOperand),
  self: keyword('kSELF', Mode.Operator),
  super: keyword('kSUPER', Mode.Argument),
  // biome-ignore lint/suspicious/noThenProperty: The key is Ruby's keyword.
  then: keyword('kTHEN', Mode.Statement),
  true: keyword('kTRUE', Mode.Operator),
  undef: keyword('kUNDEF', Mode.AliasName),
  unless: keywordOrModifier('kUNLESS', Mode.Statement),
  until: keywordOrModifier('kUNTIL', Mode.Statement),
  when: keyword('kWHEN', Mode.Statement),
  while: keywordOrModifier('kWHILE', Mode.Statement),
  yield: keyword('kYIELD', Mode.Argument),

  '+': signOrOperator('tUPLUS', 'tPLUS', '+'),
  '-': signOrOperator('tUMINUS', 'tMINUS', '-', 'minusSign'),
  '*': prefixOrOperator('tSTAR', 'tSTAR2', '*', 'StarInterpretedAsArgPrefix'),
  '**': prefixOrOperator('tDSTAR', 'tPOW', '**', 'DStarInterpretedAsArgPrefix'),
  '&': prefixOrOperator('tAMPER', 'tAMPER2', '&', 'AmpersandInterpretedAsArgPrefix'),
  '/': [
    { in: OPERAND, token: 'tREGEXP_BEG', by: 'quote' },
    { in: ARGUMENT, spaces: 'before only', token: 'tREGEXP_BEG', by: 'quote', warning: ['AmbiguousRegexp'] },
    ...lookalike('tDIVIDE', '/', 'regexp literal'),
  ],
  '%': [
    { in: OPERAND, token: 'tSTRING_BEG', by: 'percentLiteral' },
    { in: ARGUMENT, spaces: 'before only', token: 'tSTRING_BEG', by: 'percentLiteral' },
    { in: [Mode.AliasName], token: 'tPERCENT', next: Mode.Argument, by: 'percentSymbolOrName' },
    ...lookalike('tPERCENT', '%%', 'string literal'),
  ],
  '<<': [
    { in: [Mode.ClassName], token: 'tLSHFT', next: Mode.Statement },
    ...lookalike('tLSHFT', '<<', 'here document'),
  ],
  heredoc_start: [
    { in: [Mode.ClassName], shorten: 2 },
    { in: [...OPERAND, ...DEFINITION], token: 'tSTRING_BEG', by: 'heredoc' },
    { in: ARGUMENT, spaces: 'before', token: 'tSTRING_BEG', by: 'heredoc' },
    { shorten: 2 },
  ],
  '<': [{ in: [Mode.ClassName], token: 'tLT', next: Mode.Statement }, ...operator('tLT')],
  '|': operator('tPIPE', Mode.OperandOrLabel),
  '^': operator('tCARET'),
  '>>': operator('tRSHFT'),
  '!': operator('tBANG'),
  '~': operator('tTILDE'),
  '<=': operator('tLEQ'),
  '>': operator('tGT'),
  '>=': operator('tGEQ'),
  '<=>': operator('tCMP'),
  '==': operator('tEQ'),
  '===': operator('tEQQ'),
  '!=': operator('tNEQ'),
  '=~': operator('tMATCH'),
  '!~': operator('tNMATCH'),
  '+@': onlyAsName('tUPLUS'),
  '-@': onlyAsName('tUMINUS'),
  '!@': onlyAsName('tBANG'),
  '~@': onlyAsName('tTILDE'),
  '[]': onlyAsName('tAREF'),
  '[]=': onlyAsName('tASET'),
  '&&': [{ token: 'tANDOP', next: Mode.Operand }],
  // Where an operand starts, `||` is an empty list of block parameters.
  '||': [
    { in: [Mode.Statement, Mode.Operand, Mode.OperandOrLabel], shorten: 1 },
    { token: 'tOROP', next: Mode.Operand },
  ],

  '=': operator('tEQL'),
  '=>': operator('tASSOC'),
  '=begin': [{ token: 'tEQL', by: 'embeddedDocument' }],
  '+=': [{ in: METHOD_NAME, shorten: 1 }, ...ASSIGNMENT],
  '-=': [{ in: METHOD_NAME, shorten: 1 }, ...ASSIGNMENT],
  '/=': [{ in: OPERAND, shorten: 1 }, ...ASSIGNMENT],
  '%=': [{ in: OPERAND, shorten: 1 }, ...ASSIGNMENT],
  '*=': ASSIGNMENT,
  '**=': ASSIGNMENT,
  '&=': ASSIGNMENT,
  '|=': ASSIGNMENT,
  '^=': ASSIGNMENT,
  '<<=': ASSIGNMENT,
  '>>=': ASSIGNMENT,
  '&&=': ASSIGNMENT,
  '||=': ASSIGNMENT,

  '->': [
    { in: METHOD_NAME, shorten: 1 },
    { token: 'tLAMBDA', next: Mode.Signature },
  ],
  '.': [{ token: 'tDOT', next: Mode.Selector }],
  '&.': [{ token: 'tANDDOT', next: Mode.Selector }],
  '::': [
    { in: OPERAND, token: 'tCOLON3', next: Mode.Operand },
    { in: ARGUMENT, spaces: 'before', token: 'tCOLON3', next: Mode.Operand },
    { token: 'tCOLON2', next: Mode.Selector },
  ],
  '..': [
    { in: OPERAND, token: 'tBDOT2', next: Mode.Operand },
    { token: 'tDOT2', next: Mode.Operand },
  ],
  '...': [
    { in: OPERAND, token: 'tBDOT3', next: Mode.Operand, by: 'threeDots' },
    { token: 'tDOT3', next: Mode.Operand, by: 'threeDots' },
  ],
  '?': [
    { in: COMPLETE, token: 'tEH', next: Mode.Operand },
    { in: ARGUMENT, spaces: 'after', token: 'tEH', next: Mode.Operand },
    { token: 'tEH', next: Mode.Operand, by: 'characterOrQuestionMark' },
  ],
  ':': [
    { spaces: 'after', token: 'tCOLON', next: Mode.Operand },
    { in: [Mode.Signature], token: 'tCOLON', next: Mode.Operand },
    {
      in: COMPLETE,
      spaces: 'before',
      token: 'tCOLON',
      next: Mode.Operand,
      warning: ['AmbiguousOperator', ':', 'symbol literal'],
    },
    { in: COMPLETE, token: 'tCOLON', next: Mode.Operand },
    { token: 'tSYMBEG', next: Mode.MethodName, by: 'symbolOrColon' },
  ],
  ',': [{ token: 'tCOMMA', next: Mode.OperandOrLabel }],
  ';': [{ token: 'tSEMI', next: Mode.Statement }],

  '(': [
    { in: OPERAND, token: 'tLPAREN', next: Mode.OperandOrLabel, by: 'openBracket' },
    {
      in: [...ARGUMENT, Mode.Variable],
      spaces: 'before',
      token: 'tLPAREN_ARG',
      next: Mode.OperandOrLabel,
      by: 'openBracket',
    },
    { in: [Mode.Signature], spaces: 'before', token: 'tLPAREN2', next: Mode.OperandOrLabel, by: 'detachedParameters' },
    { token: 'tLPAREN2', next: Mode.OperandOrLabel, by: 'openBracket' },
  ],
  '[': [
    { in: OPERAND, token: 'tLBRACK', next: Mode.OperandOrLabel, by: 'openBracket' },
    { in: ARGUMENT, spaces: 'before', token: 'tLBRACK', next: Mode.OperandOrLabel, by: 'openBracket' },
    { token: 'tLBRACK2', next: Mode.OperandOrLabel, by: 'openBracket' },
  ],
  '{': [
    { in: [...OPERAND, ...METHOD_NAME], token: 'tLBRACE', next: Mode.OperandOrLabel, by: 'openBrace' },
    { in: [Mode.AfterArgument], token: 'tLBRACE_ARG', next: Mode.Statement, by: 'openBrace' },
    { token: 'tLCURLY', next: Mode.Statement, by: 'openBrace' },
  ],
  ')': [{ token: 'tRPAREN', next: Mode.Signature, by: 'closeBracket' }],
  ']': [{ token: 'tRBRACK', next: Mode.Operator, by: 'closeBracket' }],
  '}': [{ token: 'tRCURLY', next: Mode.Operator, by: 'closeBrace' }],

  '"': [{ token: 'tSTRING_BEG', by: 'quote' }],
  "'": [{ token: 'tSTRING_BEG', by: 'quote' }],
  '`': [
    { in: DEFINITION, token: 'tBACK_REF2', next: Mode.Signature },
    { in: [Mode.Selector], token: 'tBACK_REF2', next: Mode.Argument },
    { token: 'tXSTRING_BEG', by: 'quote' },
  ],
  ':"': QUOTED_SYMBOL,
  ":'": QUOTED_SYMBOL,
  '\\': [{ token: 'tBACKSLASH', by: 'strayBackslash' }],
  end_of_input: [{ token: 'EOF', by: 'endOfInput' }],
};
