// Prints a window with its active replacements, parses that, and says what is wrong with it.

import { type ParserOptions, type ParserResult, parse, Rewriter } from '../../index.js';
import { ParsedCode } from '../code.js';
import { isError, isErrorAnywhere } from '../fragments.js';
import { type Code, List, spanOf } from '../term.js';
import type { Output } from './output.js';
import { Printer } from './printer.js';
import type { Replacement, Replacements } from './replacement.js';
import { compare, type Owners, ownersIn } from './verify.js';
import { outerVariables, type Window } from './windows.js';

export interface Fault {
  readonly reason: string;
  /** The names whose meaning changes, if that is all that is wrong. */
  readonly rebound: ReadonlySet<string>;
}

const NO_NAMES: ReadonlySet<string> = new Set();

export function reboundReason(name: string): string {
  return `\`${name}\` would change its meaning, as a local variable or a method call`;
}

export class Judge {
  /** How many bytes it has parsed. */
  work = 0;
  /** A template that uses a capture twice doubles the text with each match that is nested in another. */
  readonly #mostBytes: number;
  readonly #code: Code;
  readonly #replacements: Replacements;
  readonly #owners: Owners;
  readonly #printer: Printer;
  readonly #original: Uint8Array | undefined;
  readonly #wholeFile: boolean;
  readonly #locals = new Map<List, string[]>();

  constructor(code: Code, replacements: Replacements, original: Uint8Array | undefined, wholeFile: boolean) {
    this.#code = code;
    this.#replacements = replacements;
    this.#printer = new Printer(code, replacements);
    this.#owners = ownersIn(code.result.ast);
    this.#original = original;
    this.#wholeFile = wholeFile;
    const written = replacements.all.reduce((size, { layout }) => size + layout.text.length, code.result.input.length);
    this.#mostBytes = 8 * written + 65_536;
  }

  faultIn({ list, isScope }: Window): Fault | null {
    const fault = (reason: string, rebound = NO_NAMES): Fault => ({ reason, rebound });
    const output = this.#print(list);
    this.work += output?.size ?? this.#mostBytes;
    if (output === null)
      return fault('the new text would be too large, as the template repeats a capture that holds other matches');
    const result = this.#parse(output.toBytes(), list, isScope);
    const error = result.diagnostics.find(isScope ? isError : isErrorAnywhere);
    if (error !== undefined) return fault(`the new text would not be valid Ruby: ${error.message.text}`);
    const code = new ParsedCode(result);
    const statements = code.statements(result.ast);
    const found = list?.role === 'items' ? new List('items', statements.items[0].items.slice(1)) : statements;
    const { isReshaped, rebound } = compare(
      list ?? this.#code.statements(this.#code.result.ast),
      found,
      this.#replacements,
      this.#owners,
    );
    if (isReshaped)
      return fault('Ruby would read the new text in another way than the template, with or without parentheses');
    const [name] = rebound;
    if (isScope && name !== undefined) return fault(reboundReason(name), rebound);
    const refusal = list === null ? this.#encodingFault(output) : null;
    return refusal === null ? null : fault(refusal);
  }

  /** The edits for the whole file, and the replacements that they hold. */
  finish(): { rewriter: Rewriter; printed: ReadonlySet<Replacement> } {
    return { rewriter: this.#rewriterFor(this.#print(null)), printed: this.#printer.printed };
  }

  #print(list: List | null): Output | null {
    const { input, encoding } = this.#code.result;
    if (list === null)
      return this.#printer.print({ before: '', span: { begin: 0, end: input.length }, after: '' }, this.#mostBytes);
    // An item gets a neighbour, since only a sole argument may be a call without parentheses.
    const [open, after] = list.role === 'items' ? ['f(0, ', ')'] : ['', ''];
    return this.#printer.print(
      { before: `# encoding: ${encoding}\n${open}`, span: spanOf(list.items), after },
      this.#mostBytes,
    );
  }

  #parse(text: Uint8Array, list: List | null, isScope: boolean): ParserResult {
    const { ruby_version, locals, encoding } = this.#code.result;
    if (list !== null && !this.#locals.has(list)) this.#locals.set(list, outerVariables(list));
    const options: ParserOptions = {
      ruby_version,
      locals: list === null ? locals : this.#locals.get(list),
      whole_file: isScope && this.#wholeFile,
      // The text is decoded already, whatever its comment says.
      custom_decoder: encoding === 'US-ASCII' ? null : (_name, bytes) => bytes,
    };
    const result = parse(text, options);
    const lacksSurroundings = !isScope && result.ast === null && !result.diagnostics.some(isErrorAnywhere);
    return lacksSurroundings ? parse(text, { ...options, recover: true }) : result;
  }

  #encodingFault(output: Output): string | null {
    if (this.#original === undefined) return null;
    try {
      this.#rewriterFor(output).to_bytes();
      return null;
    } catch (error) {
      return error instanceof Error ? error.message : String(error);
    }
  }

  #rewriterFor(output: Output | null): Rewriter {
    const rewriter = new Rewriter(this.#code.result, this.#original);
    output?.applyTo(rewriter);
    return rewriter;
  }
}
