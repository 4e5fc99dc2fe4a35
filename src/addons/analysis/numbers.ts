// A number's node keeps its spelling. Ruby's differ from JavaScript's: `017` is octal, `0d17` decimal, and `1.5r` exact.

import { readInteger } from '../../tools/printing/inspect-number.js';

const INTEGER = /^(?:0x[\da-f]+|0b[01]+|0o?[0-7]+|0d\d+|0|[1-9]\d*)$/;
const DECIMAL = /^\d+(?:\.\d+)?(?:e[+-]?\d+)?$/;

/** The value of an `Int`, a `Float` or a `Rational`; `undefined` for a malformed one, which a recovered tree can hold. */
export function numberValue(literal: string): number | bigint | undefined {
  const digits = literal.toLowerCase().replace(/^[+-]|_|r$/g, '');
  const isNegative = literal.startsWith('-');
  if (INTEGER.test(digits)) {
    const exact = readInteger(digits) * (isNegative ? -1n : 1n);
    return Number.isSafeInteger(Number(exact)) ? Number(exact) : exact;
  }
  if (!DECIMAL.test(digits) || !/[.e]/.test(digits)) return undefined;
  return isNegative ? -Number(digits) : Number(digits);
}
