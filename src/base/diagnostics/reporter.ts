// An error does not throw: it is noted here, and the parse goes on.

import { type Message, RubyVersionTooHigh, RubyVersionTooLow } from '../../../generated/messages.js';
import { MAX_DIAGNOSTICS } from '../limits.js';
import type { Loc } from '../source/loc.js';
import { Diagnostic } from './diagnostic.js';

/** A Ruby version without its dot, such as 34, so that versions compare as numbers. */
export type Version = number;

/** Collects the diagnostics of one parse. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  readonly version: Version;
  lastError: Diagnostic | null = null;

  constructor(version: Version) {
    this.version = version;
  }

  error(message: Message, loc: Loc): void {
    this.lastError = new Diagnostic('error', message, loc);
    this.#add(this.lastError);
  }

  warn(message: Message, loc: Loc): void {
    this.#add(new Diagnostic('warning', message, loc));
  }

  /** One past the limit is kept, which tells `parse` to refuse the input. */
  #add(diagnostic: Diagnostic): void {
    if (this.diagnostics.length <= MAX_DIAGNOSTICS) this.diagnostics.push(diagnostic);
  }

  /** Reports `feature` if the chosen version is older than `needed`. */
  require(needed: Version, feature: string, loc: Loc): void {
    if (this.version >= needed) return;
    this.error(new RubyVersionTooLow(feature, spell(needed), spell(this.version)), loc);
  }

  /** The same for the forms that Ruby 3.4 began to take with its new parser, and that 4.1 refuses again. */
  requireLenient(feature: string, loc: Loc): void {
    this.require(34, feature, loc);
    if (this.version >= 41) this.error(new RubyVersionTooHigh(feature, spell(this.version)), loc);
  }
}

function spell(version: Version): string {
  return (version / 10).toFixed(1);
}
