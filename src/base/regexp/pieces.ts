// What must be known of a part of a pattern to judge the look-behind or the recursion around it.
// Each piece is summed up from its parts as they are read, so there is no tree to walk.

import { fail } from './fault.js';
import { link, type Place } from './recursion.js';

export interface Piece {
  /** In characters. Infinity if it varies, or if no look-behind may hold the piece; NaN if it is not known. */
  readonly length: number;
  /** Alternatives of fixed but different lengths, which a look-behind takes only as its whole body. */
  readonly uneven?: boolean;
  readonly captures?: boolean;
  readonly mayBeEmpty?: boolean;
  /** Only a piece that holds a call has one. */
  readonly place?: Place;
}

export const EMPTY: Piece = { length: 0, mayBeEmpty: true };
export const CHARACTER: Piece = { length: 1 };
export const UNKNOWN: Piece = { length: Number.NaN };
/** Something that no look-behind may hold. */
export const VARYING: Piece = { length: Infinity };

function innerLength(piece: Piece): number {
  return piece.uneven ? Infinity : piece.length;
}

export function sequence(first: Piece | null, second: Piece): Piece {
  if (!first) return second;
  const varies = innerLength(first) === Infinity || innerLength(second) === Infinity;
  return {
    length: varies ? Infinity : first.length + second.length,
    captures: first.captures || second.captures,
    mayBeEmpty: first.mayBeEmpty && second.mayBeEmpty,
    place: link([first.place, second.place], 1, first.mayBeEmpty ? 2 : 1),
  };
}

export function alternatives(branches: Piece[]): Piece {
  if (branches.length === 1) return branches[0];
  const lengths = branches.map(innerLength);
  const length = lengths.includes(Infinity) ? Infinity : lengths.reduce((longest, each) => Math.max(longest, each));
  return {
    length,
    uneven: length < Infinity && lengths.some((each) => each < length),
    captures: branches.some((branch) => branch.captures),
    mayBeEmpty: branches.some((branch) => branch.mayBeEmpty),
    place: link(
      branches.map((branch) => branch.place),
      branches.length,
    ),
  };
}

export function repeat(body: Piece, min: number, max: number): Piece {
  if (min === 1 && max === 1) return body;
  const length = min === max ? innerLength(body) : Infinity;
  return {
    length: length === Infinity ? length : length * min,
    captures: body.captures,
    mayBeEmpty: min === 0 || body.mayBeEmpty,
    place: link([body.place], min === 0 ? Infinity : 1),
  };
}

/** A group that Onigmo keeps as a unit, which `(?:` is not. */
export function enclose(body: Piece): Piece {
  const { captures, mayBeEmpty } = body;
  return { length: innerLength(body), captures, mayBeEmpty, place: link([body.place], 1) };
}

export function conditional(body: Piece, branches: number): Piece {
  if (branches > 2) fail('a conditional has more than two branches');
  // A missing second branch is an empty one, and so a way past any call in the first.
  return { ...VARYING, mayBeEmpty: body.mayBeEmpty, place: link([body.place], branches === 2 ? 1 : Infinity) };
}

export function lookAhead(body: Piece): Piece {
  return { length: Infinity, mayBeEmpty: true, place: body.place };
}

export function lookBehind(body: Piece, negative: boolean): Piece {
  if (body.length === Infinity) fail('a look-behind must be a simple pattern of fixed length');
  if (negative && body.captures) fail('a negative look-behind cannot capture');
  return { ...body, ...EMPTY, uneven: false };
}
