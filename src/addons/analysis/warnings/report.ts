// What each kind of warning is given: the file, and a place for its findings.

import { isTemplate } from '../../../base/source/template.js';
import { Diagnostic, type Loc, type Message, type ParserResult } from '../../../index.js';
import { Tags } from './tags.js';

export class Report {
  readonly result: ParserResult;
  /** Ruby 3.4 came with another parser, which warns a little differently. */
  readonly version: number;
  /** Null unless the file is a template. */
  readonly tags: Tags | null;
  readonly warnings: Diagnostic[] = [];

  constructor(result: ParserResult) {
    this.result = result;
    this.version = Number(result.ruby_version);
    this.tags = isTemplate(result) ? new Tags(result) : null;
  }

  warn(message: Message, loc: Loc): void {
    this.warnings.push(new Diagnostic('warning', message, loc));
  }

  text(loc: Loc): string {
    return this.result.source.text(loc);
  }

  lineOf({ begin }: Loc): number {
    return this.result.source.position(begin).line;
  }
}
