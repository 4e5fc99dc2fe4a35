// A literal key that stands twice in a hash gets a warning, since the first value is lost.

import { DuplicateHashKey } from '../../../generated/messages.js';
import { Hash, Kwsplat, type Node, Pair } from '../../../generated/nodes.js';
import { Byte } from '../../base/source/ascii.js';
import { HASH_SEED, mixHash } from '../../lexer/name-table.js';
import type { Parser } from '../parser.js';

/** Up to this many pairs, searching a list of hashes beats making a map. */
const FEW = 16;

/** How many `**{ }` inside each other are looked through. Each is read again for every hash around it. */
const MOST_SPLATS = 8;

export function warnOfDuplicateKeys(p: Parser, written: readonly Node[]): void {
  if (written.length < 2) return;
  const groups = written.some(splatted) ? written.map((pair) => flatten([pair], MOST_SPLATS)) : null;
  const pairs = groups?.flat() ?? written;
  // The keys of one splatted hash were compared when that was built.
  const owners = groups?.flatMap((group, owner) => group.map(() => owner)) ?? null;
  const hashes: number[] = [];
  const lastWithHash = pairs.length > FEW ? new Map<number, number>() : null;
  for (let i = 0; i < pairs.length; i++) {
    const key = keyOf(pairs[i]);
    const hash = key === null ? -1 : hashOf(p, key);
    const earlier =
      hash === -1 ? -1 : lastWithHash === null ? hashes.lastIndexOf(hash) : (lastWithHash.get(hash) ?? -1);
    if (key !== null && earlier !== -1 && describe(p, key) === describe(p, keyOf(pairs[earlier]) ?? key)) {
      if (owners === null || owners[i] !== owners[earlier]) p.report.warn(new DuplicateHashKey(), key.expression_l);
    }
    hashes.push(hash);
    lastWithHash?.set(hash, i);
  }
}

/** The pairs of the literal in `**{ }`. */
function splatted(pair: Node): readonly Node[] | null {
  return pair instanceof Kwsplat && pair.value instanceof Hash ? pair.value.pairs : null;
}

function flatten(pairs: readonly Node[], depth: number): Node[] {
  return pairs.flatMap((pair) => {
    const inner = depth === 0 ? null : splatted(pair);
    return inner === null ? pair : flatten(inner, depth - 1);
  });
}

function keyOf(pair: Node): Node | null {
  return pair instanceof Pair ? pair.key : null;
}

/** The value of an integer or a float, however it is spelled; NaN for any other key, and where it would be rounded. */
function numberOf(key: Node): number {
  if (key.type !== 'Int' && key.type !== 'Float') return Number.NaN;
  const digits = key.value.replace(/^[-+]?(?:0d)?|_/gi, '');
  const size = Number(/^[-+]?0[\d_]/.test(key.value) ? `0o${digits}` : digits);
  if (key.type === 'Int' && !Number.isSafeInteger(size)) return Number.NaN;
  return key.value.startsWith('-') ? -size : size;
}

/** What makes `key` the key that it is, or null if only running the code would tell. */
function bytesOf(p: Parser, key: Node): Uint8Array | null {
  switch (key.type) {
    case 'Sym':
      return key.name;
    case 'Str':
      return key.value;
    case 'Int':
    case 'Float':
    case 'Rational':
    case 'Complex':
      return p.lexer.input.view(key.expression_l.begin, key.expression_l.end);
    case 'Regexp':
      return key.parts.every((part) => part.type === 'Str')
        ? p.lexer.input.view(key.begin_l.end, key.expression_l.end)
        : null;
    default:
      return null;
  }
}

/** -1 for a key that is no literal. */
function hashOf(p: Parser, key: Node): number {
  const number = numberOf(key);
  // Small integers are nearly all such keys. The rest go by their digits.
  if (number === (number | 0)) return mixHash(mixHash(HASH_SEED, key.type.length), number) >>> 2;
  const bytes = Number.isNaN(number) ? bytesOf(p, key) : new TextEncoder().encode(String(number));
  if (bytes === null) return -1;
  let hash = mixHash(HASH_SEED, key.type.charCodeAt(1) + spellingOf(p, key));
  for (let i = 0; i < bytes.length; i++) hash = mixHash(hash, bytes[i]);
  return hash >>> 2;
}

function describe(p: Parser, key: Node): string {
  const number = numberOf(key);
  if (!Number.isNaN(number)) return `${key.type} ${number} ${1 / number}`;
  return `${key.type} ${spellingOf(p, key)} ${bytesOf(p, key)}`;
}

/**
 * Outside UTF-8, equal bytes may be different text: a character that was decoded, a `\u` escape, and the escapes of
 * its bytes in UTF-8 all give the same. This tells them apart.
 */
function spellingOf({ lexer: { input, encoding } }: Parser, key: Node): number {
  if (input.declared.name === 'UTF-8') return 0;
  const { begin, end } = key.expression_l;
  if (/\\u(?!00[0-7])/.test(input.text.slice(begin, end))) return -1;
  return encoding === 'other' ? input.view(begin, end).filter((byte) => byte >= Byte.FirstNonAscii).length : 0;
}
