import type { Tag, Template } from '../../base/source/template.js';
import { type Loc, ParserResult } from '../../index.js';

type Found = 'ast' | 'tokens' | 'diagnostics' | 'comments' | 'magic_comments' | 'tags' | 'texts' | 'locals';

/** All that `parse_erb` finds in one template. */
export class ErbResult extends ParserResult implements Template {
  /** In source order. */
  readonly tags: readonly Tag[];
  /** The text that is printed, in source order. The tree has no node for it. */
  readonly texts: readonly Loc[];

  /** What `found` leaves out is that of `ruby`. */
  constructor(ruby: ParserResult, found: Partial<Pick<ErbResult, Found>>) {
    const { source, ruby_version } = ruby;
    const locals = found.locals ?? ruby.locals;
    super({ ...ruby, ...found }, source.name, { rubyVersion: ruby_version, locals, firstLine: source.first_line });
    this.tags = found.tags ?? [];
    this.texts = found.texts ?? [];
  }
}
