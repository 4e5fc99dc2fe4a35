// A rule's regular expressions are JavaScript's, but their author knows Ruby's. What would silently mean something else
// is translated or refused.

import type { Value } from './value.js';

export function readRegExp(value: Value, what: string, flags = ''): RegExp {
  const written = value.text(what);
  if (/^\/.+\/[gimsux]*$/s.test(written))
    value.doubt(`${what} takes a regular expression without slashes around it; for a slash in the text write \`\\/\``);
  // YAML makes a backspace of "\b".
  if (written.includes('\b')) value.doubt(`YAML takes the \`\\b\` of ${what} for a backspace; use single quotes`);
  if (/(?<!\\)\[[^\]]*&&/.test(written)) value.doubt(`in ${what}, \`&&\` between brackets is two plain characters`);
  const source = written.replace(/\\(.)/gsu, (whole, character: string) => {
    if (character === 'A' || character === 'z') return character === 'A' ? '^' : '$';
    // With the `u` flag, only what has a meaning may be escaped.
    return /[^a-z\d]/i.test(character) ? `\\u{${character.codePointAt(0)?.toString(16)}}` : whole;
  });
  try {
    return new RegExp(source, `u${flags}`);
  } catch (error) {
    throw value.mistake(`${what} is no regular expression of JavaScript: ${String(error).split(': ').pop()}`);
  }
}
