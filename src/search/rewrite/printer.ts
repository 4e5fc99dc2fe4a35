// Prints a stretch of the file with its active replacements made. It decides nothing about parentheses, and its text
// may well be wrong: the verifier is the judge. Matches nest without limit, so each step is a generator that yields
// the steps below it, and one loop runs them all.

import type { Comment } from '../../index.js';
import { bomLength } from '../../source/bytes.js';
import type { Code, Span, Term } from '../term.js';
import { type MovedComments, moveComments } from './comments.js';
import { type HeredocMark, heredocMarks, LINE_FEED, Marks } from './marks.js';
import { Output, pieceOf } from './output.js';
import type { Replacement, Replacements } from './replacement.js';
import { emptiedSpans, type Spelling, spellingsOf } from './spelling.js';
import type { HoleMark } from './template.js';

export type SourceMark = Replacement | HeredocMark | (Span & { readonly kind: 'comment'; readonly comment: Comment });

type Step = Generator<Step, void>;

/** What stays the same in each printing of a replacement. */
interface Plan {
  readonly replacement: Replacement;
  readonly spellings: ReadonlyMap<HoleMark, Spelling[]>;
  readonly emptied: readonly Span[];
  readonly comments: MovedComments;
}

export class Printer {
  /** The replacements that the last text holds. One that overlaps another is not among them. */
  printed = new Set<Replacement>();
  readonly #input: Uint8Array;
  readonly #replacements: Replacements;
  readonly #marks: Marks<SourceMark>;
  readonly #lineBreak: string;
  readonly #plans = new Map<Replacement, Plan>();
  #output: Output;
  /** The heredoc bodies that follow the next line break. */
  #bodies: Step[] = [];
  /** Whether the last body had no line break of its own, being the end of its file. */
  #owesLineBreak = false;

  constructor({ result }: Code, replacements: Replacements) {
    const { input, comments } = result;
    this.#input = input;
    this.#replacements = replacements;
    this.#marks = new Marks<SourceMark>([
      ...replacements.all,
      ...heredocMarks(result),
      ...comments.map(
        (comment): SourceMark => ({
          kind: 'comment',
          comment,
          begin: comment.location.begin,
          end: comment.location.end,
        }),
      ),
    ]);
    this.#lineBreak = input[input.indexOf(LINE_FEED) - 1] === 0x0d ? '\r\n' : '\n';
    this.#output = new Output(input);
  }

  /** Null if the text would have more than `limit` bytes. */
  print({ before, span, after }: Spelling & { readonly span: Span }, limit: number): Output | null {
    this.#output = new Output(this.#input);
    this.#bodies = [];
    this.#owesLineBreak = false;
    this.printed = new Set();
    const steps = [this.#all(before, span, after)];
    while (steps.length > 0 && this.#output.size <= limit) {
      const { done, value } = steps[steps.length - 1].next();
      if (done) steps.pop();
      else steps.push(value);
    }
    return steps.length === 0 ? this.#output : null;
  }

  *#all(before: string, { begin, end }: Span, after: string): Step {
    const start = Math.max(begin, bomLength(this.#input));
    this.#output.add({ bytes: this.#input, begin, end: start });
    this.#output.startLine();
    yield this.#text(before);
    yield this.#source({ begin: start, end }, null);
    yield this.#text(after);
    if (this.#bodies.length > 0) yield this.#text(this.#lineBreak);
  }

  #text(text: string): Step {
    const { bytes, end } = pieceOf(text);
    return this.#bytes(bytes, 0, end);
  }

  /** Ruby reads a heredoc's body from the very next line, even in the middle of a string. */
  *#bytes(bytes: Uint8Array, first: number, end: number): Step {
    if (first >= end) return;
    let begin = first;
    const lineEnd = this.#bodies.length === 0 ? 0 : bytes.subarray(begin, end).indexOf(LINE_FEED) + 1;
    if (lineEnd > 0) {
      this.#add(bytes, begin, begin + lineEnd);
      begin += lineEnd;
      for (const body of this.#bodies.splice(0)) {
        yield body;
        this.#owesLineBreak = !this.#output.endsLine;
      }
    }
    if (begin < end) this.#add(bytes, begin, end);
  }

  #add(bytes: Uint8Array, begin: number, end: number): void {
    if (this.#owesLineBreak) this.#output.add(pieceOf(this.#lineBreak));
    this.#owesLineBreak = false;
    this.#output.add({ bytes, begin, end });
  }

  *#source(span: Span, outer: Span | null): Step {
    let at = span.begin;
    for (const mark of this.#marks.within(span, outer, (mark) =>
      mark.kind === 'replacement' ? mark.isActive : mark.kind !== 'comment',
    )) {
      yield this.#bytes(this.#input, at, mark.kind === 'opener' ? mark.end : mark.begin);
      at = mark.end;
      if (mark.kind === 'replacement') yield this.#replacement(mark);
      else if (mark.kind === 'opener') this.#bodies.push(this.#source(mark.body, mark.body));
    }
    yield this.#bytes(this.#input, at, span.end);
  }

  *#replacement(replacement: Replacement): Step {
    this.printed.add(replacement);
    const plan = this.#plans.get(replacement) ?? this.#plan(replacement);
    const isEnclosed = replacement.enclosed.includes('whole');
    const { indentation } = this.#output;
    this.#output.putAboveLine(plan.comments.above.get(null) ?? []);
    const { before, span, after } = replacement.frame;
    if (isEnclosed || before !== '') yield this.#text(before + (isEnclosed ? '(' : ''));
    yield this.#template(plan, indentation, span, null);
    if (isEnclosed || after !== '') yield this.#text((isEnclosed ? ')' : '') + after);
    if (replacement.isEmpty) this.#output.dropLineIfBlank();
  }

  #plan(replacement: Replacement): Plan {
    const spellings = new Map(replacement.layout.holes.map((hole) => [hole, spellingsOf(replacement, hole)]));
    const copied = [...spellings].flatMap(([hole, list]) =>
      list.flatMap(({ span }): [HoleMark, Span][] => (span ? [[hole, span]] : [])),
    );
    const comments = moveComments(replacement, copied, this.#marks);
    const plan = { replacement, spellings, emptied: emptiedSpans(replacement), comments };
    this.#plans.set(replacement, plan);
    return plan;
  }

  *#template(plan: Plan, indentation: string, span: Span, outer: Span | null): Step {
    const { marks, snippet } = plan.replacement.layout;
    const { input } = snippet.code.result;
    let at = span.begin;
    for (const mark of marks.within(span, outer, () => true)) {
      const cut = plan.emptied.find(({ begin, end }) => begin <= mark.begin && mark.end <= end);
      yield this.#bytes(input, at, cut?.begin ?? (mark.kind === 'opener' ? mark.end : mark.begin));
      at = (cut ?? mark).end;
      if (cut !== undefined) continue;
      if (mark.kind === 'hole') yield this.#capture(plan, mark);
      else if (mark.kind === 'opener') this.#bodies.push(this.#template(plan, indentation, mark.body, mark.body));
      else if (mark.kind === 'break') yield this.#text(this.#lineBreak + (mark.indents ? indentation : ''));
    }
    yield this.#bytes(input, at, span.end);
  }

  *#capture({ replacement, spellings, comments }: Plan, hole: HoleMark): Step {
    const { terms } = replacement.captured(hole.name);
    // A capture that is itself replaced has its own parentheses, or none.
    const isEnclosed =
      replacement.enclosed.includes(hole) &&
      this.#replacements.at(terms, 0, replacement)?.found.terms.length !== terms.length;
    this.#output.putAboveLine(comments.above.get(hole) ?? []);
    if (isEnclosed) yield this.#text(isBareList(terms) ? '[' : '(');
    for (const { before, span, after } of spellings.get(hole) ?? []) {
      if (before !== '') yield this.#text(before);
      if (span !== null) yield this.#source(span, replacement);
      if (after !== '') yield this.#text(after);
    }
    if (isEnclosed) yield this.#text(isBareList(terms) ? ']' : ')');
    const trailing = comments.after.get(hole);
    if (trailing !== undefined) yield this.#bytes(this.#input, trailing.begin, trailing.end);
  }
}

/** The right side of `a = 1, 2`. */
function isBareList([{ node }]: readonly Term[]): boolean {
  return node?.type === 'Array' && node.begin_l === null;
}
