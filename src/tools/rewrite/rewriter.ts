// Changes source and leaves every other byte alone. Edits are collected and applied together, so that all nodes and
// locations keep referring to the text that was parsed.

import type { Node } from '../../../generated/nodes.js';
import { wrongType } from '../../base/argument-checks/types.js';
import { isNode } from '../../base/schema/node-types.js';
import { isBytes } from '../../base/source/bytes.js';
import { exactText } from '../../base/source/exact-text.js';
import { Loc } from '../../base/source/loc.js';
import { copy, type Edge, type Edit, type Segment } from './edit.js';
import { EditList } from './edit-list.js';
import { encode } from './encode.js';
import { placeBeside } from './move.js';
import { bytesOf, segmentsOfCode, withoutLines } from './new-text.js';
import { Original } from './original.js';
import { Output } from './output.js';
import { type EditTarget, readTarget, type Target } from './targets.js';

export type { EditTarget };

/** New text: a string, bytes in UTF-8, a node for its code as it was parsed, or a list of those. */
export type EditText = string | Uint8Array | Node | readonly (string | Uint8Array | Node)[];

export interface TextEdit {
  readonly loc: Loc;
  readonly text: string;
}

export class Rewriter {
  readonly #original: Original;
  readonly #file: Uint8Array | null;
  readonly #edits: EditList;
  /** For each target that has been wrapped, the layer of its next insertion. */
  readonly #layers = new Map<Node | string, number>();

  /** `original` is the bytes that were parsed. Only `to_bytes` needs it, and only if they had to be decoded. */
  constructor(result: { readonly input: Uint8Array }, original?: Uint8Array) {
    if (!isBytes(result?.input)) throw wrongType('result', 'what parse returns', result);
    if (original !== undefined && !isBytes(original)) throw wrongType('original', 'a Uint8Array', original);
    this.#original = new Original(result);
    this.#file = original ?? null;
    this.#edits = new EditList(this.#original);
  }

  replace(target: EditTarget, text: EditText): this {
    return this.#replace(this.#aim(target), text, false);
  }

  remove(target: EditTarget): this {
    return this.replace(target, '');
  }

  /** Removes a statement, a comment or a location together with its `;`, and with its line if that is then blank. */
  remove_with_line(target: EditTarget): this {
    if (isNode(target)) this.#checkStatement('target', target);
    return this.#replace(this.#aim(target), '', true);
  }

  insert_before(target: EditTarget, text: EditText): this {
    this.#edits.add([this.#insertion(this.#aim(target), 'before', text, 0)]);
    return this;
  }

  insert_after(target: EditTarget, text: EditText): this {
    this.#edits.add([this.#insertion(this.#aim(target), 'after', text, 0)]);
    return this;
  }

  /** Puts text on both sides of `target` and of all that has been added to it so far. */
  wrap(target: EditTarget, before: EditText, after: EditText): this {
    const read = this.#aim(target);
    this.#edits.add([this.#insertion(read, 'before', before, 1), this.#insertion(read, 'after', after, 1)]);
    this.#layers.set(layerKey(read), (this.#layers.get(layerKey(read)) ?? 0) + 2);
    return this;
  }

  /** Moves a statement, with its heredocs and comments, above the statement `anchor`. */
  move_before(statement: Node, anchor: Node): this {
    return this.#move(statement, anchor, 'before');
  }

  /** Moves a statement, with its heredocs and comments, below the statement `anchor`. */
  move_after(statement: Node, anchor: Node): this {
    return this.#move(statement, anchor, 'after');
  }

  /** The text of `target` as it was parsed. That of a node runs on through the terminators of its heredocs. */
  text_of(target: EditTarget): string {
    const { input } = this.#original;
    const read = this.#read(target);
    const segments = read.exact ? [copy(read.begin, read.end)] : this.#original.codeOf(read);
    return asText(new Output(input, segments).bytes(), 'take result.input');
  }

  /** The edited file, in the encoding that it declares. Throws instead of giving bytes that would be misread. */
  to_bytes(): Uint8Array {
    return encode(this.#original.input, this.#file, this.#apply().pieces, (span) => this.#edits.touches(span));
  }

  /** The edited text. Throws if it has bytes that no string can hold. */
  to_string(): string {
    return asText(this.#apply().bytes(), 'use to_bytes()');
  }

  /** The outcome as changes to the text that was parsed, in order. No two overlap or touch. */
  edits(): TextEdit[] {
    return this.#apply()
      .differences()
      .map(({ begin, end, bytes }) => ({
        loc: new Loc(begin, end),
        text: asText(bytes, 'use to_bytes()'),
      }));
  }

  #apply(): Output {
    const { refusal } = this.#original;
    if (refusal !== undefined) throw new Error(`there is no text to rewrite: ${refusal}`);
    return this.#edits.apply();
  }

  #read(target: EditTarget): Target {
    return readTarget(this.#original.input, target);
  }

  /** The bytes that an edit of `target` claims. */
  #aim(target: EditTarget): Target {
    const read = this.#read(target);
    const shorthand = read.node && this.#original.shorthandAt(read);
    if (!shorthand) return read;
    return read.node?.type === 'Sym'
      ? { ...read, shorthand }
      : { ...read, shorthand, begin: read.end, end: read.end + 1 };
  }

  #checkStatement(name: string, node: Node): void {
    if (!isNode(node)) throw wrongType(name, 'a node', node);
    const { begin, end } = this.#read(node);
    if (this.#original.isStatement(node)) return;
    throw new Error(`${name} must be a statement, but the ${node.type} at bytes ${begin}...${end} is part of one`);
  }

  #replace(target: Target, text: EditText, closesUp: boolean): this {
    const segments = this.#segmentsOf(this.#withoutForeignBodies(target, text), target);
    // Text that leaves a heredoc open may want the old body, which is settled once all edits are known.
    const takesBodies = !target.exact && !segments.some(({ kind }) => kind === 'opener');
    this.#edits.add(
      this.#replacement(target, segments, closesUp),
      takesBodies ? this.#original.heredocs.below(target) : [],
    );
    return this;
  }

  #replacement(target: Target, segments: Segment[], closesUp: boolean): Edit[] {
    const { exact, shorthand } = target;
    const spans = exact ? [target] : this.#original.heredocs.without(target);
    const isHalf = spans[0].begin !== target.begin || spans[0].end !== target.end;
    return spans.map(({ begin, end }, index) => ({
      begin,
      end,
      segments: index === spans.length - 1 ? segments : [],
      exact,
      closesUp: closesUp && !isHalf,
      isHalf,
      shorthand,
    }));
  }

  /** Text that is made from `source.text(node.expression_l)` repeats the other nodes' bodies in that range. */
  #withoutForeignBodies(target: Target, text: EditText): EditText {
    const [first, second] = target.exact ? [] : this.#original.heredocs.without(target);
    if (second === undefined || isNode(text) || Array.isArray(text)) return text;
    return withoutLines(bytesOf(text), this.#original.input.subarray(first.end, second.begin));
  }

  #insertion(target: Target, side: Edge['side'], text: EditText, outwards: number): Edit {
    const { begin, end, node, exact, shorthand } = target;
    const offset = side === 'before' || begin === end ? begin : exact ? end : this.#original.heredocs.skip(end);
    const layer = (this.#layers.get(layerKey(target)) ?? 0) + outwards;
    const edit = { begin: offset, end: offset, segments: this.#segmentsOf(text, target), exact, shorthand };
    return begin === end ? edit : { ...edit, edge: { side, size: end - begin, node, layer } };
  }

  #move(statement: Node, anchor: Node, side: Edge['side']): this {
    this.#checkStatement('statement', statement);
    this.#checkStatement('anchor', anchor);
    const target = this.#read(statement);
    const removals = this.#replacement(target, [], true);
    for (const removal of removals) this.#edits.check(removal);
    const bodies = this.#original.heredocs.below(target);
    const { begin, end } = anchor.expression_l;
    if (
      statement !== anchor &&
      [...removals, ...bodies].some(
        (span) => span.begin <= begin && end <= span.end && end - begin < span.end - span.begin,
      )
    ) {
      throw new Error(`the statement at bytes ${target.begin}...${target.end} cannot be moved into itself`);
    }
    const { insertions, comments } = placeBeside(this.#original, statement, anchor, side);
    for (const comment of comments) removals.push({ ...comment, segments: [], exact: false, closesUp: true });
    this.#edits.add([...removals, ...insertions], bodies);
    return this;
  }

  #segmentsOf(text: EditText, { node, exact }: Target): Segment[] {
    // What stands in for a piece of a literal is text, and opens no heredoc.
    const isCode = !exact && !(node?.type === 'Str' && node.begin_l === null);
    const items: readonly unknown[] = Array.isArray(text) ? text : [text];
    return items.flatMap((item): Segment[] => {
      if (isNode(item)) return this.#original.codeOf(this.#read(item));
      const bytes = bytesOf(item);
      if (bytes.length === 0) return [];
      return isCode ? segmentsOfCode(bytes) : [{ kind: 'text', bytes, exact: exact && !items.some(isNode) }];
    });
  }
}

function layerKey({ node, begin, end }: Target): Node | string {
  return node ?? `${begin}...${end}`;
}

function asText(bytes: Uint8Array, cure: string): string {
  const text = exactText(bytes);
  if (text === null) throw new Error(`the source has bytes that are no text, and a string would lose them: ${cure}`);
  return text;
}
