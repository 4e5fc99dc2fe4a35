// The first half of applying edits. Each heredoc's body is lifted out of the text, with the edits inside it, and is
// tied to its opener. A body whose opener is gone is dropped.

import type { Claims } from './claims.js';
import { copy, type Edit, type Part, type Span } from './edit.js';
import type { Body } from './heredocs.js';
import type { Original } from './original.js';

interface Mark {
  readonly offset: number;
  readonly kind: 'opener' | 'begin' | 'end';
  readonly body: Body;
}

/** A caller that edits a terminator by location is dealing with that heredoc itself. */
export function isHandledByCaller(body: Body, claims: Claims<Edit>): boolean {
  return claims.find(tipOf(body), ({ exact }) => exact) !== undefined;
}

/** The terminator's last byte. Its first are indentation, which an edit may change with no thought of the heredoc. */
export function tipOf({ terminator: { begin, end } }: Body): Span {
  return { begin: Math.max(begin, end - 1), end };
}

/** `edits` are in order. */
export function liftBodies(
  original: Original,
  edits: readonly Edit[],
  claims: Claims<Edit>,
  all: readonly Body[],
): Part[] {
  const { input } = original;
  const bodies = all.filter(({ begin, end }) => begin < end);
  const orphans = new Set(
    bodies.filter((body) => claims.find(body.opener, ({ exact }) => !exact) && !isHandledByCaller(body, claims)),
  );
  const adoptions = adopt(original, edits, orphans);
  const adopted = new Set(adoptions.values());
  const isDropped = (body: Body): boolean => orphans.has(body) && !adopted.has(body);
  const lifted = new Map<Body | undefined, Part[]>();
  const partsOf = (body: Body | undefined): Part[] => listAt(lifted, body);
  const open: Body[] = [];
  const add = (part: Part): number => partsOf(open.at(-1)).push(part);
  let at = 0;
  let index = 0;

  function copyUpTo(offset: number): void {
    if (at < offset) add(copy(at, offset));
    at = Math.max(at, offset);
  }

  function applyUpTo(offset: number): void {
    for (; edits[index]?.begin < offset; index++) {
      const { begin, end, parts } = edits[index];
      const around = open.at(-1);
      if (around && isDropped(around) && parts.length > 0) {
        throw new Error(`the edit of bytes ${begin}...${end} is inside a heredoc whose opener another edit removes`);
      }
      copyUpTo(begin);
      for (const part of parts) add(adoptions.has(part) ? { kind: 'body', parts: partsOf(adoptions.get(part)) } : part);
      at = end;
    }
    copyUpTo(Math.min(offset, input.length));
  }

  function endOf(body: Body): number {
    if (isDropped(body)) return endOfDropped(body, claims);
    // Text that is added to a terminator's line is part of the body, even at the very end of the input.
    return body.endsInput ? input.length + 1 : body.end;
  }

  const marks = bodies.flatMap((body): Mark[] => [
    { offset: body.opener.begin + 1, kind: 'opener', body },
    { offset: body.begin, kind: 'begin', body },
    { offset: endOf(body), kind: 'end', body },
  ]);
  marks.sort((a, b) => a.offset - b.offset || Number(b.kind === 'end') - Number(a.kind === 'end'));
  for (const { offset, kind, body } of marks) {
    applyUpTo(offset);
    if (kind === 'opener') {
      if (!orphans.has(body)) add({ kind: 'body', parts: partsOf(body) });
    } else if (kind === 'begin') {
      if (edits[index - 1]?.exact && edits[index - 1].end >= offset) add({ kind: 'bodies now' });
      open.push(body);
    } else {
      if (offset > input.length) add({ kind: 'line start' });
      open.pop();
    }
  }
  applyUpTo(input.length + 1);
  return partsOf(undefined);
}

/** Text that is added to a terminator's line stays when the body goes, and so does the line break after it. */
function endOfDropped({ terminator, end }: Body, claims: Claims<Edit>): number {
  const added = claims.find(
    { begin: terminator.end - 1, end },
    ({ begin, parts }) => begin >= terminator.end && parts.length > 0,
  );
  return added ? terminator.end : end;
}

/**
 * New text that is made from `source.text(node.expression_l)` has a heredoc's opener and no body. It gets the body of
 * that name which its line has lost, first of all one that its own target had.
 */
function adopt(original: Original, edits: readonly Edit[], orphans: ReadonlySet<Body>): Map<Part, Body> {
  const adoptions = new Map<Part, Body>();
  const taken = new Set<Body>();
  const keyAt = (offset: number, name: string): string => `${original.lines.beginAt(offset)} ${name}`;
  /** Last first. */
  let byLineAndName: Map<string, Body[]> | undefined;
  for (const edit of edits) {
    for (const part of edit.parts) {
      if (part.kind !== 'opener') continue;
      if (byLineAndName === undefined) {
        byLineAndName = new Map();
        for (const body of [...orphans].reverse())
          listAt(byLineAndName, keyAt(body.opener.begin, body.name)).push(body);
      }
      const lost = listAt(byLineAndName, keyAt(edit.end, part.name));
      while (lost.length > 1 && taken.has(lost[lost.length - 1])) lost.pop();
      const own = original.heredocs
        .below(edit)
        .find((body) => body.name === part.name && orphans.has(body) && !taken.has(body));
      const body = own ?? lost.at(-1);
      if (body === undefined) continue;
      adoptions.set(part, body);
      taken.add(body);
    }
  }
  return adoptions;
}

function listAt<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list;
}
