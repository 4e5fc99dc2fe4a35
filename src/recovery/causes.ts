// Some code looks fine token by token, and breaks a rule of Ruby's as a whole. A list of what could have stood there
// does not help with that, so these errors name the rule.

import { TokenType } from '../../generated/tokens.js';
import type { Pass } from '../parser/pass.js';
import type { Simulation } from './simulation.js';

const RANGES = [TokenType.tDOT2, TokenType.tDOT3];
const COMPARISONS = [
  TokenType.tEQ,
  TokenType.tEQQ,
  TokenType.tNEQ,
  TokenType.tCMP,
  TokenType.tMATCH,
  TokenType.tNMATCH,
];

const UNASSIGNABLE: readonly (readonly [RegExp, string])[] = [
  [/Send|Super|Yield|lock$/, 'a call'],
  [/Int|Float|Rational|Complex/, 'a number'],
  [/[Ss]tr|Heredoc/, 'a string'],
  [/[Ss]ym/, 'a symbol'],
  [/Regexp/, 'a regexp'],
  [/Array/, 'an array'],
  [/Hash/, 'a hash'],
  [/^Begin/, 'an expression in parentheses'],
];

/** What ends a target of a multiple assignment, of `for` or of `rescue =>`. */
const TARGET_ENDS = [TokenType.tCOMMA, TokenType.kIN, TokenType.tNL, TokenType.tSEMI, TokenType.kTHEN];

/** `found`, which is how `token` reads, with the reason why it cannot stand here; or null. */
export function nameCause(pass: Pass, parser: Simulation, token: TokenType, found: string): string | null {
  if (token === TokenType.tLABEL_END) return '`:` after a string, which makes it a key where none can stand';
  if (token === TokenType.tLABEL && parser.accepts(TokenType.tMISSING)) return `${found}, where a value must stand`;
  if (
    token === TokenType.tOP_ASGN &&
    parser.accepts(TokenType.tEQL) &&
    !parser.accepts(TokenType.tSEMI) &&
    parser.accepts(TokenType.tCOMMA)
  )
    return `${found} after several targets, which only \`=\` can assign to`;
  const value = pass.driver.values[parser.top];
  // What is still a token can take arguments: `ready?`, `user.ready?` or `yield`.
  const type = value instanceof Object && 'type' in value ? String(value.type) : 'Send';
  if (wantsTarget(pass, parser, token)) {
    const phrase = UNASSIGNABLE.find(([types]) => types.test(type))?.[1] ?? 'an expression';
    return `${found} after ${phrase}, which cannot be assigned to`;
  }
  const chained = chainedKind(parser, token, type);
  return chained && `${found}: ${chained} do not chain without parentheses`;
}

/** Whether `token` would fit if the value before it were a target, as an attribute of it is. */
function wantsTarget({ lexer }: Pass, parser: Simulation, token: TokenType): boolean {
  const fitsAfter = (name: TokenType): boolean => parser.afterAll([TokenType.tDOT, name, token]) !== null;
  if (token === TokenType.tEQL || token === TokenType.tOP_ASGN)
    return fitsAfter(TokenType.tIDENTIFIER) || (parser.accepts(TokenType.tDOT) && parser.accepts(TokenType.kAND));
  if (!TARGET_ENDS.includes(token) || !fitsAfter(TokenType.tIDENTIFIER) || fitsAfter(TokenType.tFID)) return false;
  // After a whole statement, a comma is a sign of an assignment only if an `=` follows.
  return !parser.accepts(TokenType.tANDOP) || /^[^\n=]* = /.test(lexer.input.text.slice(lexer.end, lexer.end + 120));
}

/** After an operand, an operator can only be wrong by being the second of a kind that groups to neither side. */
function chainedKind(parser: Simulation, token: TokenType, before: string): string | null {
  const followsOperand = parser.accepts(TokenType.tANDOP);
  if (RANGES.includes(token) && (followsOperand || before === 'Irange' || before === 'Erange')) return 'ranges';
  if (COMPARISONS.includes(token) && followsOperand) return 'comparisons';
  const followsMatch = !followsOperand && parser.accepts(TokenType.tPIPE) && parser.accepts(TokenType.kAND);
  return token === TokenType.kIN && followsMatch ? 'pattern matches' : null;
}
