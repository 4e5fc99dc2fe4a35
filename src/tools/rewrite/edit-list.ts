// The edits so far. It refuses those that contradict each other, and turns the rest into the output.

import { overlap, type Span } from '../../base/source/span.js';
import { Claims } from './claims.js';
import { closeUp } from './close-up.js';
import type { Edit } from './edit.js';
import type { Body } from './heredocs.js';
import { liftBodies } from './lift.js';
import { inOrder } from './order.js';
import type { Original } from './original.js';
import { isHandledByCaller, lastByteOf } from './orphans.js';
import { Output } from './output.js';
import { spellOut } from './shorthands.js';

/** A body that goes with its opener. The span starts a byte early, so that an insertion at its start is inside. */
interface Dropped extends Span {
  readonly body: Body;
}

export class EditList {
  readonly #original: Original;
  readonly #edits: Edit[] = [];
  readonly #claims: Claims<Edit>;
  readonly #dropped: Claims<Dropped>;

  constructor(original: Original) {
    this.#original = original;
    this.#claims = new Claims(original.input.length);
    this.#dropped = new Claims(original.input.length);
  }

  /** Whether an edit replaces some of `span`, or inserts inside it. */
  touches(span: Span): boolean {
    return this.#claims.find(span) !== undefined;
  }

  /** Throws if `edit` overlaps an earlier one. */
  check(edit: Edit): void {
    const contradicts = ({ body }: Dropped): boolean =>
      edit.begin >= body.begin &&
      !(edit.exact && overlap(edit, lastByteOf(body))) &&
      !isHandledByCaller(body, this.#claims);
    const other = this.#claims.find(edit) ?? (writes(edit) ? this.#dropped.find(edit, contradicts)?.body : undefined);
    if (other) throw overlapError(edit, other);
  }

  /** Records all of `edits`, which take the `bodies` away with them, or throws and records none. */
  add(edits: readonly Edit[], bodies: readonly Body[] = []): void {
    for (const edit of edits) this.check(edit);
    const dropped = bodies
      .filter((body) => body.begin < body.end && !isHandledByCaller(body, this.#claims))
      .map((body) => ({ begin: body.begin - 1, end: body.terminator.end, body }));
    for (const { body, ...span } of dropped) {
      const other = this.#claims.find(span, (edit) => writes(edit) && edit.begin >= body.begin);
      if (other) throw overlapError(body, other);
    }
    for (const edit of edits) {
      this.#edits.push(edit);
      this.#claims.add(edit);
    }
    for (const lines of dropped) this.#dropped.add(lines);
  }

  apply(): Output {
    const { input } = this.#original;
    const asked = inOrder(this.#edits);
    const edits = inOrder([...asked, ...closeUp(input, asked), ...spellOut(asked, this.#claims)]);
    const bodies = edits.every(isByteForByte) ? [] : this.#original.heredocs.all;
    const endsAtTerminator = bodies.some((body) => body.endsInput && !isHandledByCaller(body, this.#claims));
    return new Output(input, liftBodies(this.#original, edits, this.#claims, bodies), endsAtTerminator);
  }
}

function isByteForByte({ exact, segments }: Edit): boolean {
  return exact && segments.every(({ kind }) => kind === 'text');
}

/** Removing by location some of a body that goes anyway contradicts nothing. */
function writes({ exact, segments }: Edit): boolean {
  return !exact || segments.length > 0;
}

function overlapError({ begin, end }: Span, other: Span): Error {
  return new Error(`the edit of bytes ${begin}...${end} overlaps the earlier edit of ${other.begin}...${other.end}`);
}
