// The way from a template to a result: the core decodes it, and parses the Ruby that is made of it here.

import { wrongType } from '../../base/argument-checks/types.js';
import { bomLength } from '../../base/source/bytes.js';
import type { MethodBody } from '../../base/source/template.js';
import {
  Comment,
  Diagnostic,
  Loc,
  messages,
  type ParserOptions,
  type ParserResult,
  parse,
  Token,
} from '../../index.js';
import { hiddenTagEnds, misplacedStatements, missingEndOf, reachesTagEnd, reword } from './diagnostics.js';
import { Islands } from './islands.js';
import { readSignature, type Signature } from './locals.js';
import { mask } from './mask.js';
import { ErbResult } from './result.js';
import { type Cut, cutTemplate, MAX_TAGS } from './tags.js';
import { unmask } from './tree.js';

interface Reading {
  readonly ruby: ParserResult;
  /** Null if the input was refused before it was looked at. */
  readonly template: Outline | null;
}

interface Outline {
  readonly cut: Cut;
  readonly islands: Islands;
  readonly signature: Signature;
  readonly locals: readonly string[];
}

/** Parses the Ruby in an ERB template, as Rails reads it. A bad template never throws: it gives `diagnostics`. */
export function parse_erb(input: string | Uint8Array, options: ParserOptions = {}): ErbResult {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongType('options', 'an object', options);
  }
  const { ruby, template } = read(input, options, false);
  if (template === null) return new ErbResult(ruby, {});
  if (template.cut.tags.length > MAX_TAGS) {
    const error = new Diagnostic('error', new messages.InputTooDense(MAX_TAGS, 'tags'), new Loc(0, 0));
    return new ErbResult(ruby, { tokens: [], diagnostics: [error] });
  }
  // Only the lexer can tell a comment from the `#` of a string, and most templates have none at a tag's end.
  const hasOpenComment = ruby.comments.some((comment) => reachesTagEnd(comment, template.islands));
  const final = hasOpenComment ? read(input, options, true).ruby : ruby;
  // An `if` without its `end` takes that of the block around it, which is then the one left open. Recovery knows better.
  const unclosed = options.recover ? null : missingEndOf(final);
  if (unclosed !== null) {
    const recovered = read(input, { ...options, recover: true, record_tokens: false }, hasOpenComment).ruby;
    unclosed.opener = missingEndOf(recovered)?.opener ?? unclosed.opener;
  }
  return finish(final, template, options.recover === true);
}

function read(input: string | Uint8Array, options: ParserOptions, endsComments: boolean): Reading {
  let template: Outline | null = null;
  const translate = (bytes: Uint8Array, text: string): MethodBody => {
    const cut = cutTemplate(text, bomLength(bytes));
    const islands = new Islands(text, cut.tags.length > MAX_TAGS ? { ...cut, tags: [] } : cut);
    const signature = readSignature(bytes, text, cut.tags, options.ruby_version);
    const locals = Object.freeze([...new Set([...(options.locals ?? []), ...signature.locals])]);
    template = { cut, islands, signature, locals };
    return { ruby: mask(bytes, text, cut, islands, endsComments), locals, takesKeywords: signature.takesKeywords };
  };
  const ruby = parse(input, { ...options, translate });
  return { ruby, template };
}

function finish(ruby: ParserResult, { cut, islands, signature, locals }: Outline, recovers: boolean): ErbResult {
  const { tags, texts } = cut;
  const ast = unmask(ruby.ast, islands);
  const added = [signature.error ?? [], hiddenTagEnds(ruby, islands), misplacedStatements(ast, texts)].flat();
  const diagnostics = [...reword(ruby, islands), ...added];
  if (added.length > 0) diagnostics.sort((a, b) => a.loc.begin - b.loc.begin);
  const end = new Loc(ruby.input.length, ruby.input.length);
  return new ErbResult(ruby, {
    ast: recovers || added.every(({ level }) => level !== 'error') ? ast : null,
    tokens: ruby.tokens.flatMap((token) => {
      if (token.name === 'EOF') return new Token(token.name, token.value, end);
      return islands.holds(token.loc.begin) ? token : [];
    }),
    comments: ruby.comments.map(({ kind, location }) => new Comment(kind, islands.confine(location))),
    diagnostics,
    tags,
    texts,
    locals,
  });
}
