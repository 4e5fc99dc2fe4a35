// The proof of a rewrite: print the active replacements of a window, parse the new text, and say what is wrong with it.

import { countBelow } from '../../../../base/source/search.js';
import type { Span } from '../../../../base/source/span.js';
import { isTemplate } from '../../../../base/source/template.js';
import { type Diagnostic, type ParserOptions, type ParserResult, parse, Rewriter } from '../../../../index.js';
import { parse_erb } from '../../../erb/index.js';
import { ParsedCode } from '../../code.js';
import { isError, isErrorAnywhere } from '../../fragments.js';
import { List } from '../../term.js';
import type { File } from '../file.js';
import { type Printed, Printer } from '../print/printer.js';
import type { Replacement } from '../replacement.js';
import { Bindings } from './bindings.js';
import type { Change } from './change.js';
import { type Printing, printingOf } from './erb.js';
import { changesOfMagicComments } from './magic-comments.js';
import { changesOfMeaning } from './meaning.js';
import { TreeComparer, type Twin } from './trees.js';
import { outerVariables, type Window } from './windows.js';

export interface Fault {
  readonly reason: string;
  /** Whether the new text is Ruby of the right shape, so that no parentheses can help. */
  readonly isFinal: boolean;
  /** All changes of meaning, if that is what is wrong. */
  readonly changes: readonly Change[];
}

export interface TrialOptions {
  readonly original: Uint8Array | undefined;
  readonly wholeFile: boolean;
}

/** A new text of the whole file in which nothing is wrong. */
export interface Proved {
  readonly rewriter: Rewriter;
  readonly made: ReadonlySet<Replacement>;
}

const misread = (reason: string): Fault => ({ reason, isFinal: false, changes: [] });
const final = (reason: string): Fault => ({ reason, isFinal: true, changes: [] });

export class Trial {
  /** How many bytes it has parsed. */
  work = 0;
  /** The latest. Nothing else is handed to the user. */
  proved: Proved | null = null;
  /** A template that uses a capture twice doubles the text with each match that is nested in another. */
  readonly #mostBytes: number;
  readonly #file: File;
  readonly #printer: Printer;
  readonly #trees: TreeComparer;
  readonly #options: TrialOptions;
  readonly #locals = new Map<List, string[]>();
  /** Where the file repeats a key already. */
  readonly #repeatedKeys: readonly number[];
  #bindings: Bindings | null = null;
  #printing: Printing | null = null;

  constructor(file: File, replacements: readonly Replacement[], options: TrialOptions) {
    const { result } = file.code;
    this.#file = file;
    this.#printer = new Printer(file, replacements);
    this.#trees = new TreeComparer(file, replacements);
    this.#options = options;
    this.#repeatedKeys = repeatedKeysIn(result)
      .map(({ loc }) => loc.begin)
      .sort((a, b) => a - b);
    const written = replacements.reduce((size, { template }) => size + template.span.end, result.input.length);
    this.#mostBytes = 8 * written + 65_536;
  }

  faultIn(window: Window): Fault | null {
    const printed = this.#print(window);
    if (printed === null) {
      this.work += this.#mostBytes;
      return final('the new text would be too large, as the template repeats a capture that holds other matches');
    }
    const text = printed.output.bytes();
    this.work += text.length;
    const result = this.#parse(text, window);
    const unreadable = this.#faultInText(result) ?? faultInSyntax(result, window);
    if (unreadable !== null) return unreadable;
    const twins = this.#compareTrees(result, window);
    if (twins === null)
      return misread(
        'in this place, Ruby would read the new code in another way than the template, even with parentheses',
      );
    if (printed.isCrowded) return final('two comments would have to share the end of one line');
    return (
      this.#faultInMeaning(result, twins, window) ??
      this.#faultInKeys(result, window.span) ??
      (window.list === null ? this.#prove(printed) : null)
    );
  }

  #print({ list, span }: Window): Printed | null {
    const header = list === null ? '' : `# encoding: ${this.#file.code.result.encoding}\n`;
    // An item gets a neighbour, since only a sole argument may be a call without parentheses.
    const [before, after] = list?.role === 'items' ? ['f(0, ', ')'] : ['', ''];
    return this.#printer.print(header + before, span, after, this.#mostBytes);
  }

  #parse(text: Uint8Array, { list, isScope }: Window): ParserResult {
    const { result: old } = this.#file.code;
    if (list !== null && !this.#locals.has(list)) this.#locals.set(list, isScope ? [] : outerVariables(list));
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

  /** For all of an ERB template. */
  #faultInText(result: ParserResult): Fault | null {
    const { result: old } = this.#file.code;
    if (!isTemplate(old) || !isTemplate(result)) return null;
    this.#printing ??= printingOf(old);
    const [before, after] = [this.#printing, printingOf(result)];
    if (after.text !== before.text)
      return misread("the template's text would change, or the new code would not fit in its tag");
    if (result.diagnostics.some(isError)) return null;
    if (after.swallowedTexts > before.swallowedTexts)
      return misread('the new code would run on past its tag, and take the text below as a value');
    if (after.swallowedOutputs > before.swallowedOutputs)
      return final('its tag would print only a part of the new code');
    return null;
  }

  #compareTrees(result: ParserResult, { list }: Window): Twin[] | null {
    const { code } = this.#file;
    const statements = new ParsedCode(result).statements(result.ast);
    const actual = list?.role === 'items' ? new List('items', statements.items[0].items.slice(1)) : statements;
    return this.#trees.compare(list ?? code.statements(code.result.ast), actual);
  }

  #faultInMeaning(result: ParserResult, twins: readonly Twin[], { list, isScope }: Window): Fault | null {
    if (!isScope) return null;
    const file = this.#file;
    this.#bindings ??= new Bindings(file.code.result);
    const changes = changesOfMeaning(file, this.#bindings, result, twins);
    if (list === null) changes.push(...changesOfMagicComments(file, result));
    return changes.length === 0 ? null : { reason: changes[0].reason, isFinal: true, changes };
  }

  #faultInKeys(result: ParserResult, { begin, end }: Span): Fault | null {
    const repeated = repeatedKeysIn(result);
    if (repeated.length <= countBelow(this.#repeatedKeys, end) - countBelow(this.#repeatedKeys, begin)) return null;
    return final(`the key \`${result.source.text(repeated[repeated.length - 1].loc)}\` would be given twice`);
  }

  /** The last step for the whole file: its encoding must have each character of the new text. */
  #prove({ output, made }: Printed): Fault | null {
    const { original } = this.#options;
    const rewriter = new Rewriter(this.#file.code.result, original);
    for (const { bytes, ...span } of output.differences()) rewriter.replace(span, bytes);
    try {
      if (original !== undefined) rewriter.to_bytes();
    } catch (error) {
      return final(error instanceof Error ? error.message : String(error));
    }
    this.proved = { rewriter, made };
    return null;
  }
}

function faultInSyntax({ diagnostics }: ParserResult, { isScope }: Window): Fault | null {
  const message = diagnostics.find(isScope ? isError : isErrorAnywhere)?.message;
  if (message === undefined) return null;
  // The body of `lock do … rescue … end`, without its block.
  const isClause = message.type === 'UnexpectedToken' && ['kRESCUE', 'kENSURE'].includes(message.token_name);
  const cause = isClause ? `a body with ${message.found} needs \`begin … end\` around it` : message.text;
  return misread(`the new code would not be valid Ruby in this place: ${cause}`);
}

function repeatedKeysIn({ diagnostics }: ParserResult): Diagnostic[] {
  return diagnostics.filter(({ message }) => message.type === 'DuplicateHashKey');
}
