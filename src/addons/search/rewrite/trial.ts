// The proof of a rewrite: make the active replacements of a window, parse the new text, and say what is wrong with it.

import { countBelow } from '../../../base/source/search.js';
import { isTemplate } from '../../../base/source/template.js';
import { type Diagnostic, type ParserOptions, type ParserResult, parse, Rewriter } from '../../../index.js';
import { differences } from '../../../tools/rewrite/differences.js';
import { join, type Piece } from '../../../tools/rewrite/edit.js';
import { sameBytes } from '../../../tools/rewrite/lines.js';
import { type Spliced, Splicer } from '../../../tools/rewrite/splice.js';
import { parse_erb } from '../../erb/index.js';
import { ParsedCode } from '../code.js';
import { isError, isErrorAnywhere } from '../fragments.js';
import { List, type Span } from '../term.js';
import type { File } from './file.js';
import { type Replacement, Replacements } from './replacement.js';
import { compare, type Owners, ownersIn } from './verify.js';
import { outerVariables, type Window } from './windows.js';

export interface Fault {
  readonly reason: string;
  /** The names whose meaning changes, each with how, if that is all that is wrong. */
  readonly rebound: ReadonlyMap<string, string>;
  /** The replacements that are known to be at fault, each with its reason. */
  readonly culprits?: ReadonlyMap<Replacement, string>;
  /** Whether the new text is Ruby of the right shape, so that no parentheses can help. */
  readonly isFinal: boolean;
}

export interface TrialOptions {
  readonly original: Uint8Array | undefined;
  readonly wholeFile: boolean;
}

const NO_NAMES: ReadonlyMap<string, string> = new Map();

const fault = (reason: string, isFinal = false): Fault => ({ reason, rebound: NO_NAMES, isFinal });

export class Trial {
  /** How many bytes it has parsed. */
  work = 0;
  /** A template that uses a capture twice doubles the text with each match that is nested in another. */
  readonly #mostBytes: number;
  readonly #file: File;
  readonly #replacements: Replacements;
  readonly #owners: Owners;
  readonly #splicer: Splicer<Replacement>;
  readonly #options: TrialOptions;
  readonly #locals = new Map<List, string[]>();
  /** Where the file repeats a key already. */
  readonly #repeatedKeys: readonly number[];

  constructor(file: File, replacements: readonly Replacement[], options: TrialOptions) {
    const { result } = file.code;
    this.#file = file;
    this.#replacements = new Replacements(replacements);
    this.#splicer = new Splicer(result, file.heredocs, file.lines, replacements);
    this.#owners = ownersIn(result.ast);
    this.#options = options;
    this.#repeatedKeys = repeatedKeysIn(result)
      .map(({ loc }) => loc.begin)
      .sort((a, b) => a - b);
    const written = replacements.reduce((size, { layout }) => size + layout.span.end, result.input.length);
    this.#mostBytes = 8 * written + 65_536;
  }

  faultIn(window: Window): Fault | null {
    const { list, span, isScope } = window;
    const { code, input } = this.#file;
    const printed = this.#print(list, span);
    if (printed === null) {
      this.work += this.#mostBytes;
      return fault('the new text would be too large, as the template repeats a capture that holds other matches', true);
    }
    const text = join(input, printed.pieces);
    this.work += text.length;
    const result = this.#parse(text, list, isScope);
    if (list === null && !hasSameText(code.result, result))
      return fault("the template's text would change, or the new code would not fit in its tag");
    const error = result.diagnostics.find(isScope ? isError : isErrorAnywhere);
    if (error !== undefined) return fault(`the new code would not be valid Ruby in this place: ${causeOf(error)}`);
    const statements = new ParsedCode(result).statements(result.ast);
    const found = list?.role === 'items' ? new List('items', statements.items[0].items.slice(1)) : statements;
    const { isReshaped, rebound, culprits } = compare(
      list ?? code.statements(code.result.ast),
      found,
      this.#replacements,
      this.#owners,
    );
    if (isReshaped)
      return fault(
        'in this place, Ruby would read the new code in another way than the template, even with parentheses',
      );
    const [change] = rebound.values();
    if (isScope && change !== undefined) return { reason: change, isFinal: true, rebound, culprits };
    if (printed.isCrowded) return fault('two comments would have to share the end of one line', true);
    const repeated = repeatedKeysIn(result);
    if (repeated.length > countBelow(this.#repeatedKeys, span.end) - countBelow(this.#repeatedKeys, span.begin))
      return fault(`the key \`${result.source.text(repeated[repeated.length - 1].loc)}\` would be given twice`, true);
    return list === null ? this.#encodingFault(printed.pieces) : null;
  }

  /** The edits for the whole file, and the replacements that they hold. */
  finish(): { rewriter: Rewriter; made: ReadonlySet<Replacement> } {
    const whole = { begin: 0, end: this.#file.input.length };
    const { pieces, made } = this.#print(null, whole) ?? { pieces: [whole], made: new Set() };
    return { rewriter: this.#rewriterFor(pieces), made };
  }

  #print(list: List | null, span: Span): Spliced<Replacement> | null {
    const header = list === null ? '' : `# encoding: ${this.#file.code.result.encoding}\n`;
    // An item gets a neighbour, since only a sole argument may be a call without parentheses.
    const [before, after] = list?.role === 'items' ? ['f(0, ', ')'] : ['', ''];
    return this.#splicer.print(header + before, span, after, this.#mostBytes);
  }

  #parse(text: Uint8Array, list: List | null, isScope: boolean): ParserResult {
    const { result: old } = this.#file.code;
    if (list !== null && !this.#locals.has(list)) this.#locals.set(list, outerVariables(list));
    const options: ParserOptions = {
      ruby_version: old.ruby_version,
      locals: list === null ? old.locals : this.#locals.get(list),
      whole_file: isScope && this.#options.wholeFile,
      // The text is decoded already, whatever its comment says.
      custom_decoder: old.encoding === 'US-ASCII' ? null : (_name, bytes) => bytes,
    };
    const result = (list === null && isTemplate(old) ? parse_erb : parse)(text, options);
    const lacksSurroundings = !isScope && result.ast === null && !result.diagnostics.some(isErrorAnywhere);
    return lacksSurroundings ? parse(text, { ...options, recover: true }) : result;
  }

  #encodingFault(pieces: readonly Piece[]): Fault | null {
    if (this.#options.original === undefined) return null;
    try {
      this.#rewriterFor(pieces).to_bytes();
      return null;
    } catch (error) {
      return fault(error instanceof Error ? error.message : String(error), true);
    }
  }

  #rewriterFor(pieces: readonly Piece[]): Rewriter {
    const rewriter = new Rewriter(this.#file.code.result, this.#options.original);
    for (const { bytes, ...span } of differences(this.#file.input, pieces)) rewriter.replace(span, bytes);
    return rewriter;
  }
}

function repeatedKeysIn({ diagnostics }: ParserResult): Diagnostic[] {
  return diagnostics.filter(({ message }) => message.type === 'DuplicateHashKey');
}

/** The body of `lock do … rescue … end`, without its block. */
function causeOf({ message }: Diagnostic): string {
  const isClause = message.type === 'UnexpectedToken' && ['kRESCUE', 'kENSURE'].includes(message.token_name);
  return isClause ? `a body with ${message.found} needs \`begin … end\` around it` : message.text;
}

/** Whether two ERB templates differ only in the code of their tags. */
function hasSameText(before: ParserResult, after: ParserResult): boolean {
  if (!isTemplate(before) || !isTemplate(after)) return true;
  const [old, made] = [before, after].map(({ tags, input }) =>
    [...tags, null].map((tag, index) => input.subarray(tags[index - 1]?.code_l.end, tag?.code_l.begin)),
  );
  return old.length === made.length && old.every((text, index) => sameBytes(text, made[index]));
}
