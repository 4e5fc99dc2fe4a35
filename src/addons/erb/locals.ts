// `<%# locals: (title:, count: 0) %>` gives the parameters of the method that Rails makes of a template.

import type { Tag } from '../../base/source/template.js';
import { type Diagnostic, Loc, type RubyVersion } from '../../index.js';
import { parsePiece } from './pieces.js';

const ALWAYS = ['local_assigns', 'output_buffer'];

const LIST_BEGIN = /#\s+locals:\s+\(/;
const LIST_END = /\)[ \t]*\r?$/m;

export interface Signature {
  readonly locals: readonly string[];
  /** Whether it has a `**` without a name. */
  readonly takesKeywords: boolean;
  readonly error: Diagnostic | null;
}

export function readSignature(
  bytes: Uint8Array,
  text: string,
  tags: readonly Tag[],
  version: RubyVersion | undefined,
): Signature {
  const list = findList(text, tags);
  if (list === null) return { locals: ALWAYS, takesKeywords: false, error: null };
  const { ast, error } = parsePiece(bytes, list, ['def template', '\nend'], version);
  const parameters = ast?.type === 'Def' && ast.args?.type === 'Args' ? ast.args.args : [];
  const names = parameters.flatMap((node) => ('name' in node && typeof node.name === 'string' ? [node.name] : []));
  return {
    locals: [...ALWAYS, ...names],
    takesKeywords: parameters.some((node) => node.type === 'Kwrestarg' && node.name === null),
    error,
  };
}

/** The first list, with its parentheses. Rails takes one in a Ruby comment too. */
function findList(text: string, tags: readonly Tag[]): Loc | null {
  for (const { loc, code_l } of tags) {
    const tag = text.slice(loc.begin, code_l.end);
    const start = LIST_BEGIN.exec(tag);
    if (start === null) continue;
    const begin = start.index + start[0].length - 1;
    const length = tag.slice(begin).search(LIST_END) + 1;
    if (length > 0) return new Loc(loc.begin + begin, loc.begin + begin + length);
  }
  return null;
}
