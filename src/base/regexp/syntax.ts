// Onigmo's Ruby syntax, read in one pass with a stack of open groups.

import { ClassReader } from './classes.js';
import { isExtendedAfter, skipComment } from './comments.js';
import { Cursor } from './cursor.js';
import { isAsciiText } from './encodings.js';
import { fail } from './fault.js';
import { Groups } from './groups.js';
import { MAX_REPEAT } from './ordinary.js';
import {
  alternatives,
  CHARACTER,
  conditional,
  EMPTY,
  enclose,
  lookAhead,
  lookBehind,
  type Piece,
  repeat,
  sequence,
  UNKNOWN,
  VARYING,
} from './pieces.js';
import type { Preprocessed } from './preprocess.js';
import { readProperty } from './properties.js';

/** The pattern itself counts as a level. */
const MAX_DEPTH = 4096;
const MAX_BACK_REFERENCE = 1000;

/** Makes a group's piece from its body, which has `branches` alternatives. */
type Close = (body: Piece, branches: number) => Piece;

interface OpenGroup {
  readonly close: Close;
  readonly extended: boolean;
  /** `(?i)` opens a group that runs to the end of the one around it, across any `|`. */
  readonly implicit: boolean;
  readonly branches: Piece[];
  /** The current branch, without its last item, which a repeat may still follow. */
  before: Piece | null;
  last: Piece | null;
}

export class SyntaxReader {
  readonly #cursor: Cursor;
  readonly #character: Piece;
  readonly #groups: Groups;
  readonly #classes: ClassReader;
  /** Where a pattern has a named group, its plain parentheses do not capture. */
  readonly #mayHaveNames: boolean;
  readonly #stack: OpenGroup[] = [];

  constructor(private readonly pattern: Preprocessed) {
    this.#cursor = new Cursor(pattern.text);
    // Case folding can change the length of non-ASCII text: `ß` may count as `ss`.
    this.#character = isAsciiText(pattern.text) && !pattern.opaque ? CHARACTER : UNKNOWN;
    this.#groups = new Groups(this.#cursor);
    this.#classes = new ClassReader(this.#cursor, pattern);
    this.#mayHaveNames = /\(\?('|<[^=!])/.test(pattern.text);
  }

  /** Reads the whole pattern, and returns the names of its groups. */
  read(extended: boolean): string[] {
    const cursor = this.#cursor;
    const groups = this.#groups;
    this.#open(enclose, extended);
    while (cursor.peek()) this.#readItem(cursor.next());
    groups.places[0] = this.#close().place;
    if (this.#stack.length > 0) fail('a group is not closed');
    groups.finish();
    return [...groups.named.keys()];
  }

  get #top(): OpenGroup {
    return this.#stack[this.#stack.length - 1] ?? fail('a ) closes no group');
  }

  #readItem(character: string): void {
    switch (character) {
      case '(':
        this.#readGroupOpener();
        break;
      case ')':
        this.#add(this.#close());
        break;
      case '|':
        this.#endBranch();
        break;
      case '*':
      case '+':
      case '?':
        this.#cursor.match(/[?+]/y);
        this.#repeatLast(character === '+' ? 1 : 0, Infinity);
        break;
      case '{':
        this.#readInterval();
        break;
      case '[':
        this.#classes.read();
        this.#add(this.#character);
        break;
      case '\\':
        this.#add(this.#readEscape());
        break;
      case '^':
      case '$':
        this.#add(EMPTY);
        break;
      default:
        if (!this.#top.extended || !'# \t\n\r\f'.includes(character)) this.#readText();
        else if (character === '#') skipComment(this.#cursor, '\n');
        else this.#cursor.match(/ +/y);
    }
  }

  /** Takes the rest of a word at once. Its last character stays apart, since a repeat applies to that alone. */
  #readText(): void {
    const count = this.#cursor.match(/[\w\x80-\uffff]+/y)?.[0].length;
    if (count) this.#add(repeat(this.#character, count, count));
    this.#add(this.#character);
  }

  #add(piece: Piece): void {
    const top = this.#top;
    top.before = top.last && sequence(top.before, top.last);
    top.last = piece;
  }

  #endBranch(): void {
    const top = this.#top;
    top.branches.push(sequence(top.before, top.last ?? EMPTY));
    top.before = top.last = null;
  }

  #open(close: Close, extended = this.#top.extended, implicit = false): void {
    if (this.#stack.push({ close, extended, implicit, branches: [], before: null, last: null }) > MAX_DEPTH) {
      fail('groups are nested too deeply');
    }
  }

  #close(): Piece {
    for (;;) {
      this.#endBranch();
      const { close, branches, implicit } = this.#top;
      this.#stack.pop();
      const piece = close(alternatives(branches), branches.length);
      if (!implicit) return piece;
      this.#add(piece);
    }
  }

  #repeatLast(min: number, max: number): void {
    this.#top.last = repeat(this.#top.last ?? fail('a quantifier has nothing to repeat'), min, max);
  }

  /** A `{` that does not start a well-formed interval is a plain character. */
  #readInterval(): void {
    const [, low = '', comma, high = '', end] = this.#cursor.match(/(?=(\d*)(?:(,)(\d*))?(\})?)/y) ?? [];
    if (Math.max(+low, +high) > MAX_REPEAT) fail(`a repeat count is above ${MAX_REPEAT}`);
    if (!end || !(low || high)) {
      this.#add(this.#character);
      return;
    }
    // `{2,3}?` is lazy, but `{2}?` is an optional `{2}`.
    this.#cursor.match(comma ? /[^}]*\}\??/y : /\d*\}/y);
    const max = comma ? +(high || Infinity) : +low;
    if (max < +low) fail('a repeat range runs backwards');
    this.#repeatLast(+low, max);
  }

  #readEscape(): Piece {
    const cursor = this.#cursor;
    const groups = this.#groups;
    const [, kind, opener] = cursor.match(/([kg])([<'])/y) ?? [];
    if (kind === 'g') return { ...UNKNOWN, place: groups.readCall(opener) };
    if (kind === 'k') {
      groups.readReference(opener, false);
      return VARYING;
    }
    // From 10 on, a number is a back-reference only if that many groups came before it.
    const number = Number(cursor.match(/(?=([1-9]\d*))/y)?.[1]);
    if (number <= 9 || number <= Math.min(groups.count, MAX_BACK_REFERENCE)) {
      cursor.match(/\d+/y);
      groups.referTo(number);
      return VARYING;
    }
    if (cursor.match(/[AbBGK]/y)) return EMPTY;
    if (cursor.match(/z/iy)) return lookAhead(EMPTY);
    if (cursor.match(/[RX]/y)) return VARYING;
    if (cursor.match(/p\{/iy)) readProperty(cursor, this.pattern.encoding);
    else cursor.match(/[0-7]{1,3}|x..|./suy);
    return this.#character;
  }

  #readGroupOpener(): void {
    const cursor = this.#cursor;
    if (!cursor.eat('?')) {
      this.#openCapture();
      return;
    }
    const [kind, options, end] =
      cursor.match(/<[=!]|[:=!>~<'(#]|(?!\))([imxadu]*(?:-[-imx]*)?)([:)])/y) ??
      fail('(? starts no known kind of group');
    if (end) this.#open(enclose, isExtendedAfter(options, this.#top.extended), end === ')');
    else if (kind === ':') this.#open((body) => body);
    else if (kind === '=' || kind === '!') this.#open(lookAhead);
    else if (kind === '<=' || kind === '<!') this.#open((body) => lookBehind(body, kind === '<!'));
    else if (kind === '>' || kind === '~') this.#open((body) => ({ ...enclose(body), ...VARYING }));
    else if (kind === '(') this.#openConditional();
    else if (kind !== '#') this.#openCapture(kind);
    else if (!skipComment(cursor, ')')) fail('a (?# comment is not closed');
  }

  #openCapture(nameOpener?: string): void {
    const number = this.#groups.define(nameOpener);
    this.#open((body) => {
      if (!nameOpener && this.#mayHaveNames) return body;
      const piece = enclose(body);
      this.#groups.places[number] = piece.place;
      return { ...piece, captures: true };
    });
  }

  #openConditional(): void {
    const cursor = this.#cursor;
    const groups = this.#groups;
    const [condition, number] = cursor.match(/(\d+)|[<']/y) ?? [];
    if (number) groups.referTo(+number);
    else if (condition) groups.readReference(condition, true);
    if (!condition || !cursor.eat(')')) fail('a condition must be a group number or a <name>');
    this.#open(conditional);
  }
}
