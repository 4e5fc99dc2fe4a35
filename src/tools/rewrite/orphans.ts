// A heredoc's body is an orphan if an edit replaces its opener. It is dropped, unless new text adopts it:
//
//     rewriter.replace(call, `log(${source.text(heredoc)})`)     the text has `<<~SQL`, but not the lines below it

import type { Span } from '../../base/source/span.js';
import type { Claims } from './claims.js';
import type { Edit, Segment } from './edit.js';
import type { Body } from './heredocs.js';
import type { Original } from './original.js';

/** A caller that edits a terminator by location is dealing with that heredoc itself. */
export function isHandledByCaller(body: Body, claims: Claims<Edit>): boolean {
  return claims.find(lastByteOf(body), ({ exact }) => exact) !== undefined;
}

/** Of the terminator. Its first bytes are indentation, which an edit may change with no thought of the heredoc. */
export function lastByteOf({ terminator: { begin, end } }: Body): Span {
  return { begin: Math.max(begin, end - 1), end };
}

export class Orphans {
  readonly #original: Original;
  readonly #all = new Set<Body>();
  readonly #adopted = new Set<Body>();
  readonly #byNewOpener = new Map<Segment, Body>();
  /** By the line and the name of the opener. Each list has its first body last. */
  readonly #candidates = new Map<string, Body[]>();

  constructor(original: Original, bodies: readonly Body[], edits: readonly Edit[], claims: Claims<Edit>) {
    this.#original = original;
    for (const body of bodies.toReversed()) {
      const losesOpener = claims.find(body.opener, ({ exact }) => !exact) !== undefined;
      if (!losesOpener || isHandledByCaller(body, claims)) continue;
      this.#all.add(body);
      this.#candidatesAt(body.opener.begin, body.name).push(body);
    }
    for (const edit of edits) {
      for (const segment of edit.segments) {
        const body = segment.kind === 'opener' ? this.#bodyFor(segment.name, edit) : undefined;
        if (body === undefined) continue;
        this.#byNewOpener.set(segment, body);
        this.#adopted.add(body);
      }
    }
  }

  has(body: Body): boolean {
    return this.#all.has(body);
  }

  isDropped(body: Body): boolean {
    return this.#all.has(body) && !this.#adopted.has(body);
  }

  /** The body that `segment` gets, if it is an opener in new text. */
  adoptedBy(segment: Segment): Body | undefined {
    return this.#byNewOpener.get(segment);
  }

  /** One that the edit's own target had, or else the next of that name on its line. The last can be used again. */
  #bodyFor(name: string, edit: Edit): Body | undefined {
    const own = this.#original.heredocs.below(edit).find((body) => body.name === name && this.isDropped(body));
    if (own !== undefined) return own;
    const candidates = this.#candidatesAt(edit.end, name);
    while (candidates.length > 1 && this.#adopted.has(candidates[candidates.length - 1])) candidates.pop();
    return candidates.at(-1);
  }

  #candidatesAt(offset: number, name: string): Body[] {
    const key = `${this.#original.lines.lineAt(offset)} ${name}`;
    const candidates = this.#candidates.get(key) ?? [];
    this.#candidates.set(key, candidates);
    return candidates;
  }
}
