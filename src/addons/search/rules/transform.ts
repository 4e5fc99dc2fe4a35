// `transform` makes a new hole from the text of another: `email` from the `find_by_email` that `$FINDER` took.

import { UTF_8 } from '../../../base/encodings/source-encoding.js';
import { exactText } from '../../../base/source/exact-text.js';
import { isConstantName } from '../../../base/source/names.js';
import { has_type } from '../../../index.js';
import { inspectString, inspectSymbol } from '../../../tools/printing/inspect-text.js';
import type { Found } from '../match.js';
import type { Term } from '../term.js';
import { readRegExp } from './regexp.js';
import type { Scope } from './scope.js';
import { keysOf, type Value } from './value.js';

export const TRANSFORM_KEYS = ['from', 'replace', 'with', 'case', 'as'] as const;

/** Between the words of `lineItem`, `HTTPServer` and `line-item`. V8 would compile a literal while the package loads. */
const WORD_BREAK = String.raw`(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|[- ]`;

export const CASES = {
  upper: (text: string): string => text.toUpperCase(),
  lower: (text: string): string => text.toLowerCase(),
  /** `HTTPServer` is `http_server`. */
  snake: (text: string): string => text.replace(new RegExp(WORD_BREAK, 'gu'), '_').toLowerCase(),
  /** `http_server` is `HttpServer`. */
  camel: (text: string): string =>
    text.replace(/(?:^|[-_ ]+)([^-_ ])/gu, (_whole, first: string) => first.toUpperCase()),
};

/** Each gives Ruby for a text, or null if there is none of its kind. */
export const SPELLINGS = {
  name: (text: string): string | null => (isName(text) ? text : null),
  symbol: (text: string): string | null => inspectSymbol(text),
  string: (text: string): string | null => inspectString(text),
  constant: (text: string): string | null => (isConstantPath(text) ? text : null),
};

export interface Transform {
  readonly from: string;
  readonly change: (text: string) => string;
  readonly as: keyof typeof SPELLINGS;
}

/** What a new hole stands for in one match. */
export interface NewText {
  readonly text: string;
  /** As Ruby, or else as it is. */
  readonly spelled: string;
  /** Why no template can use it. */
  readonly fault: string | null;
  readonly as: Transform['as'];
}

/** By the name of the new hole. One may be made from another above it. */
export function readTransforms(value: Value, scope: Scope): Map<string, Transform> {
  const transforms = new Map<string, Transform>();
  for (const [key, below] of value.entries('`transform`')) {
    const name = key.replace(/^\$/, '');
    if (!/^[A-Z][A-Z\d_]*$/.test(name)) throw below.mistake('a new hole has a name in capitals, such as `NAME`');
    if (scope.patternsOf(name) !== null || transforms.has(name))
      throw below.mistake(`the rule has a hole \`$${name}\` already`);
    const fields = below.fields('a transform', TRANSFORM_KEYS);
    if (fields.from === undefined) throw below.mistake('a transform needs `from`, the hole whose text it takes');
    const from = fields.from.text('`from`').replace(/^\$+/, '');
    if (!transforms.has(from)) scope.subjectOf(from, fields.from);
    const replace = readReplacement(fields.replace, fields.with);
    const recase = fields.case ? CASES[fields.case.oneOf('`case`', keysOf(CASES))] : (text: string): string => text;
    const as = fields.as?.oneOf('`as`', keysOf(SPELLINGS)) ?? 'name';
    transforms.set(name, { from, change: (text) => recase(replace(text)), as });
  }
  return transforms;
}

function readReplacement(replace: Value | undefined, by: Value | undefined): (text: string) => string {
  if (replace === undefined && by !== undefined) throw by.mistake('`with` needs a `replace`');
  if (replace === undefined) return (text) => text;
  if (by === undefined) throw replace.mistake("`replace` needs a `with`; to remove the text, write `with: ''`");
  const regExp = readRegExp(replace, '`replace`', 'g');
  const replacement = by.text('`with`');
  // With an empty alternative it matches anything, and tells how many groups it has.
  const groups = (new RegExp(`${regExp.source}|`, 'u').exec('')?.length ?? 1) - 1;
  const [stray] = [...replacement.matchAll(/\$\$|\\\d|\$(\d)|\$[A-Z]\w*/g)].find(
    ([written, group]) => written !== '$$' && !(Number(group) >= 1 && Number(group) <= groups),
  ) ?? [null];
  if (stray !== null)
    throw by.mistake(
      `\`${stray}\` is no group of \`replace\`; its groups are \`$1\` and so on, and a dollar is \`$$\``,
    );
  return (text) => text.replace(regExp, replacement);
}

export function newTextsOf(transforms: ReadonlyMap<string, Transform>, found: Found): Map<string, NewText> {
  const texts = new Map<string, NewText>();
  for (const [name, { from, change, as }] of transforms) {
    const origin = texts.get(from) ?? capturedText(found, from);
    const text = change(origin.text);
    const spelled = SPELLINGS[as](text);
    const unspelled = spelled === null ? `\`$${name}\` would be ${inspectString(text)}, which is no ${as}` : null;
    texts.set(name, { text, spelled: spelled ?? text, fault: origin.fault ?? unspelled, as });
  }
  return texts;
}

function capturedText({ captured, match }: Found, name: string): Pick<NewText, 'text' | 'fault'> {
  const terms = captured.get(name)?.terms ?? [];
  const text = terms.length === 1 ? textIn(terms[0]) : null;
  if (text !== null) return { text, fault: null };
  const fault = `\`$${name}\` is no name, symbol, constant or string without interpolation, so it has no text to transform`;
  return { text: (match.captures[name] ?? match).text, fault };
}

/** The `key` of `key => 1` has none: its value counts, and not its name. */
function textIn({ kind, name, node, items, code, loc }: Term): string | null {
  if (node?.type === 'Sym') return exactText(node.name);
  if (kind === 'Const') return isConstantPath(code.text(loc)) ? code.text(loc) : null;
  if (kind === 'string') {
    const [bytes] = items.length === 1 ? items[0].parts : [];
    return typeof bytes === 'string' ? exactText(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))) : null;
  }
  const isDeclared = node === null || has_type(node, ['Parameter', 'MatchVar', 'Lvasgn', 'Ivasgn', 'Cvasgn', 'Gvasgn']);
  return isDeclared && !name?.includes('\ufffd') ? name : null;
}

/** `size`, `Size`, `size=`, `@size` or `+`: what a symbol needs no quotes for. */
function isName(text: string): boolean {
  return inspectSymbol(text) === `:${text}`;
}

/** `Cart`, `Shop::Cart` or `::Cart`. */
function isConstantPath(text: string): boolean {
  const names = text.replace(/^::/, '').split('::');
  return names.every((name) => isName(name) && isConstantName(name, UTF_8) && !/[?!=]$/.test(name));
}
