// Some code looks fine token by token, and breaks a rule of Ruby's as a whole: `1..2..3`, `go() = 1`, `a, b += 1`. A list
// of what could have stood there does not help with that, so these errors name the rule.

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
  // A value that is not a node yet is a call that could still take arguments: `ready?`, `user.ready?` or `yield`.
  const type = value instanceof Object && 'type' in value ? String(value.type) : 'Send';
  if (wantsTarget(pass, parser, token)) {
    const phrase = UNASSIGNABLE.find(([types]) => types.test(type))?.[1] ?? 'an expression';
    return `${found} after ${phrase}, which cannot be assigned to`;
  }
  const chained = chainedKind(parser, token, type);
  return chained && `${found}: ${chained} do not chain without parentheses`;
}

/** Whether `token` wants a target before it: the `=` of `go() = 1` does, since it would fit after `go().name`. */
function wantsTarget({ lexer }: Pass, parser: Simulation, token: TokenType): boolean {
  const fitsAfter = (name: TokenType): boolean => parser.afterAll([TokenType.tDOT, name, token]) !== null;
  if (token === TokenType.tEQL || token === TokenType.tOP_ASGN)
    return fitsAfter(TokenType.tIDENTIFIER) || (parser.accepts(TokenType.tDOT) && parser.accepts(TokenType.kAND));
  if (!TARGET_ENDS.includes(token) || !fitsAfter(TokenType.tIDENTIFIER) || fitsAfter(TokenType.tFID)) return false;
  // `load(), rest = rows` is an assignment, but `load(), 1` is not: an `=` must follow.
  return !parser.accepts(TokenType.tANDOP) || /^[^\n=]* = /.test(lexer.input.text.slice(lexer.end, lexer.end + 120));
}

/**
 * `1..2..3`, `a == b == c`: after an operand, an operator is only wrong as the second of a kind that does not chain.
 */
function chainedKind(parser: Simulation, token: TokenType, before: string): string | null {
  const followsOperand = parser.accepts(TokenType.tANDOP);
  if (RANGES.includes(token) && (followsOperand || before === 'Irange' || before === 'Erange')) return 'ranges';
  if (COMPARISONS.includes(token) && followsOperand) return 'comparisons';
  const followsMatch = !followsOperand && parser.accepts(TokenType.tPIPE) && parser.accepts(TokenType.kAND);
  return token === TokenType.kIN && followsMatch ? 'pattern matches' : null;
}
