// Reads the patterns and templates of a rule file.

import { parse } from '../../../index.js';
import { CompiledPattern, type Dialect } from '../compiled-pattern.js';
import { PatternError } from '../pattern-error.js';
import { holeNamed } from '../respell/respell.js';
import type { CompiledTemplate } from '../rewrite/template.js';
import type { Hole } from '../term.js';
import type { Value } from './value.js';

export function readPattern(value: Value, dialect: Dialect): CompiledPattern {
  return readRuby(value, 'pattern', (source) => new CompiledPattern(source, dialect));
}

/** `more` are the holes that the rule adds to those of the pattern. */
export function readTemplate(value: Value, pattern: CompiledPattern, more: readonly string[]): CompiledTemplate {
  const holes = new Map(pattern.holes);
  for (const name of more) if (!holes.has(name)) holes.set(name, holeNamed(name));
  return readRuby(value, 'template', (source) => pattern.template(source, holes));
}

function readRuby<Read>(value: Value, what: string, read: (source: string) => Read): Read {
  const source = value.text(`a ${what}`);
  if (hasLostQuotes(source)) throw value.mistake('YAML takes the double quotes; put single ones around them');
  try {
    return read(source);
  } catch (cause) {
    if (!(cause instanceof PatternError)) throw cause;
    throw value.mistake(`in the ${what} \`${source.trim().replace(/\s*\n\s*/g, '; ')}\`: ${cause.reason}`, { cause });
  }
}

/** `"a #{$X}"` loses its quotes to YAML, and Ruby then reads `a` and a comment. */
function hasLostQuotes(source: string): boolean {
  if (!source.includes('#{')) return false;
  const result = parse(source, { holes: () => 'name', recover: true });
  return result.comments.some(({ location }) => result.source.text(location).startsWith('#{'));
}

/** The hole that is all of a pattern. */
export function loneHoleOf({ snippet: { root } }: CompiledPattern): Hole | null {
  return root.items.length === 1 ? root.items[0].hole : null;
}

/** `pattern: [$X]` is meant as an array. */
export function fitsAnything({ source }: CompiledPattern): string {
  return `YAML reads \`[${source}]\` as a list of patterns, and \`${source}\` alone fits anything; for an array write '[${source}]'`;
}
