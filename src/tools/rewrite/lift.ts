// The first half of applying edits. Each heredoc's body is lifted out of the text, with the edits inside it, and is
// tied to its opener. So it goes wherever that goes, and layout.ts puts it down again.
//
//     run(<<~SQL, 1)       copy `run(<<~SQL`
//       SELECT 1           body: copy `  SELECT 1⏎SQL⏎`
//     SQL                  copy `, 1)⏎`

import type { Claims } from './claims.js';
import { copy, type Edit, type Segment } from './edit.js';
import type { Body } from './heredocs.js';
import type { Original } from './original.js';
import { Orphans } from './orphans.js';

/** A place in the input at which a heredoc needs something done. */
interface Stop {
  readonly offset: number;
  readonly kind: 'opener' | 'body begins' | 'body ends';
  readonly body: Body;
}

/** The whole text with `edits`, which are in order. */
export function liftBodies(
  original: Original,
  edits: readonly Edit[],
  claims: Claims<Edit>,
  bodies: readonly Body[],
): Segment[] {
  const withText = bodies.filter(({ begin, end }) => begin < end);
  return new Lifter(original, edits, claims, withText).run();
}

/** Goes through the input once. What it passes is added to the innermost open body, or else to the code. */
class Lifter {
  readonly #inputLength: number;
  readonly #edits: readonly Edit[];
  readonly #claims: Claims<Edit>;
  readonly #bodies: readonly Body[];
  readonly #orphans: Orphans;
  readonly #code: Segment[] = [];
  readonly #lifted = new Map<Body, Segment[]>();
  /** A body can open a heredoc of its own, inside `#{}`. */
  readonly #openBodies: Body[] = [];
  #offset = 0;
  #nextEdit = 0;

  constructor(original: Original, edits: readonly Edit[], claims: Claims<Edit>, bodies: readonly Body[]) {
    this.#inputLength = original.input.length;
    this.#edits = edits;
    this.#claims = claims;
    this.#bodies = bodies;
    this.#orphans = new Orphans(original, bodies, edits, claims);
  }

  run(): Segment[] {
    for (const { offset, kind, body } of this.#stops()) {
      this.#advanceTo(offset);
      if (kind === 'opener') this.#tie(body);
      else if (kind === 'body begins') this.#open(body);
      else this.#close(offset);
    }
    this.#advanceTo(this.#inputLength + 1);
    return this.#code;
  }

  /** In order. Where one body ends and the next begins, the end comes first. */
  #stops(): Stop[] {
    const stops = this.#bodies.flatMap((body): Stop[] => [
      { offset: body.opener.begin + 1, kind: 'opener', body },
      { offset: body.begin, kind: 'body begins', body },
      { offset: this.#endOf(body), kind: 'body ends', body },
    ]);
    const rank = ({ kind }: Stop): number => (kind === 'body ends' ? 0 : 1);
    return stops.sort((a, b) => a.offset - b.offset || rank(a) - rank(b));
  }

  /** Text that is added to a terminator's line is part of the body, unless the body is dropped: then it stays. */
  #endOf(body: Body): number {
    const { terminator, end, endsInput } = body;
    if (!this.#orphans.isDropped(body)) return endsInput ? this.#inputLength + 1 : end;
    const addsText = ({ begin, segments }: Edit): boolean => begin >= terminator.end && segments.length > 0;
    return this.#claims.find({ begin: terminator.end - 1, end }, addsText) ? terminator.end : end;
  }

  #tie(body: Body): void {
    if (!this.#orphans.has(body)) this.#add({ kind: 'body', segments: this.#segmentsOf(body) });
  }

  #open(body: Body): void {
    // An edit by location has taken the line break above the body, which the body would otherwise wait for.
    const previous: Edit | undefined = this.#edits[this.#nextEdit - 1];
    if (previous?.exact && previous.end >= body.begin) this.#add({ kind: 'bodies now' });
    this.#openBodies.push(body);
  }

  #close(offset: number): void {
    // The last line of the input has no line break, but needs one if this body comes to stand above other code.
    if (offset > this.#inputLength) this.#add({ kind: 'line start' });
    this.#openBodies.pop();
  }

  /** Adds the input up to `offset`, with each edit that begins before it. */
  #advanceTo(offset: number): void {
    while (this.#nextEdit < this.#edits.length && this.#edits[this.#nextEdit].begin < offset) {
      this.#apply(this.#edits[this.#nextEdit++]);
    }
    this.#copyUpTo(Math.min(offset, this.#inputLength));
  }

  #apply({ begin, end, segments }: Edit): void {
    const around = this.#openBodies.at(-1);
    if (around && this.#orphans.isDropped(around) && segments.length > 0) {
      throw new Error(`the edit of bytes ${begin}...${end} is inside a heredoc whose opener another edit removes`);
    }
    this.#copyUpTo(begin);
    for (const segment of segments) {
      const adopted = this.#orphans.adoptedBy(segment);
      this.#add(adopted ? { kind: 'body', segments: this.#segmentsOf(adopted) } : segment);
    }
    this.#offset = end;
  }

  #copyUpTo(offset: number): void {
    if (offset <= this.#offset) return;
    this.#add(copy(this.#offset, offset));
    this.#offset = offset;
  }

  #add(segment: Segment): void {
    const body = this.#openBodies.at(-1);
    (body ? this.#segmentsOf(body) : this.#code).push(segment);
  }

  /** The list is handed to the opener while it is still empty, and fills when the body is passed. */
  #segmentsOf(body: Body): Segment[] {
    const segments = this.#lifted.get(body) ?? [];
    this.#lifted.set(body, segments);
    return segments;
  }
}
