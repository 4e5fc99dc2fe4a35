// A template, checked against its pattern.

import type { Found } from '../match.js';
import { PatternError } from '../pattern-error.js';
import { hintForTemplate } from '../slips.js';
import type { Snippet, SnippetReader } from '../snippet.js';
import type { Hole } from '../term.js';
import { TemplateCode } from './plan/template-code.js';

export class CompiledTemplate {
  readonly #reader: SnippetReader;
  readonly #captured: ReadonlyMap<string, Hole>;
  readonly #isPasted: boolean;
  #statements: TemplateCode | PatternError | null = null;
  #pairs: TemplateCode | PatternError | null = null;

  constructor(reader: SnippetReader, captured: ReadonlyMap<string, Hole>, isPasted = false) {
    this.#reader = reader;
    this.#captured = captured;
    this.#isPasted = isPasted;
  }

  /** Throws unless it can be read. */
  check(mayBePairs: boolean): void {
    const reading = this.#read(mayBePairs);
    if (reading instanceof PatternError) throw reading;
  }

  /** Its likely slip, as the template of `pattern`. */
  hint(pattern: Snippet): string | null {
    const reading = this.#read(pattern.root.role === 'items');
    return reading instanceof PatternError ? null : hintForTemplate(reading.snippet, pattern);
  }

  /** The reading that can take the place of `found`. */
  for({ terms }: Found): TemplateCode | PatternError {
    return this.#read(terms[0].kind === 'Pair' || terms[0].kind === 'Kwsplat');
  }

  #read(prefersPairs: boolean): TemplateCode | PatternError {
    if (prefersPairs) {
      this.#pairs ??= this.#checked(this.#reader.pairs());
      if (this.#pairs instanceof TemplateCode) return this.#pairs;
    }
    this.#statements ??= this.#checked(this.#reader.statements());
    return this.#statements;
  }

  /** An unknown hole is the caller's mistake whatever the match, so it is thrown. */
  #checked(snippet: Snippet | PatternError): TemplateCode | PatternError {
    if (snippet instanceof PatternError) return snippet;
    for (const hole of snippet.code.holes.values()) {
      const fault = this.#faultOf(hole, snippet.code.text(hole.loc));
      if (fault !== null) throw this.#reader.error(fault, hole.loc, snippet.span);
    }
    return new TemplateCode(snippet, this.#isPasted);
  }

  #faultOf({ name, isList }: Hole, written: string): string | null {
    if (name === null) return `\`${written}\` captures nothing; give it a name in the pattern and in the template`;
    const captured = this.#captured.get(name);
    if (captured === undefined)
      return `the pattern has no hole \`${written}\`${isList ? '' : `; the global variable is \`\\${written}\``}`;
    if (captured.isList === isList) return null;
    return `the pattern writes this hole as \`${captured.isList ? '$$$' : '$'}${name}\``;
  }
}
