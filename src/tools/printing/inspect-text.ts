// The strings and symbols in an s-expression are spelt as Ruby's `inspect` spells them, not as the source did.

import { exactText, hexEscape } from '../../base/source/exact-text.js';

const CONTROL_ESCAPES = 'abtnvfr';
const BELL = 7;
const ESCAPE = 27;

const NEEDS_ESCAPE = '["\\\\]|#(?=[{$@])|[\\p{Cc}\\p{Cn}\\p{Zl}\\p{Zp}]';
const NAME = '[A-Za-z_\\x80-\\uffff][\\w\\x80-\\uffff]*';
const OPERATOR = '\\[\\]=?|\\*\\*|<=>|===?|=~|![=~]?|<[<=]?|>[>=]?|[+-]@?|[*/%&|^~`]';
const SPECIAL_GLOBAL = '\\$(?:[~*$?!@/\\\\;,.=:<>"&`\'+0]|[1-9]\\d*|-\\w)';

let needsEscape: RegExp | undefined;
let bareSymbol: RegExp | undefined;

export function inspectString(value: string | Uint8Array): string {
  if (typeof value === 'string') return `"${escapeText(value)}"`;
  const text = exactText(value);
  if (text !== null) return inspectString(text);
  const latin1 = Array.from(value, (byte) => String.fromCharCode(byte)).join('');
  return `"${latin1.replace(/["\\]|#(?=[{$@])|[^ -~]/g, (char) => shortEscape(char) ?? hexEscape(char.charCodeAt(0)))}"`;
}

export function inspectSymbol(name: string | Uint8Array): string {
  const text = typeof name === 'string' ? name : exactText(name);
  bareSymbol ??= new RegExp(`^(?:${NAME}[?!=]?|(?:@@?|\\$)${NAME}|${OPERATOR}|${SPECIAL_GLOBAL})$`);
  const isBare = text !== null && bareSymbol.test(text) && isVisible(text);
  return `:${isBare ? text : inspectString(name)}`;
}

function isVisible(text: string): boolean {
  const beyondAscii = text.replace(/[ -~]/g, '');
  return escapeText(beyondAscii) === beyondAscii;
}

function escapeText(text: string): string {
  needsEscape ??= new RegExp(NEEDS_ESCAPE, 'gu');
  return text.replace(needsEscape, (char) => shortEscape(char) ?? unicodeEscape(char));
}

function shortEscape(char: string): string | undefined {
  if ('"\\#'.includes(char)) return `\\${char}`;
  const code = char.charCodeAt(0);
  const letter = code === ESCAPE ? 'e' : CONTROL_ESCAPES[code - BELL];
  return letter && `\\${letter}`;
}

function unicodeEscape(char: string): string {
  const digits = (char.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits.padStart(4, '0')}`;
}
