import { escape_controls, Loc, type Source } from '../../index.js';
import type { Span } from './term.js';

/** A pattern or a template that cannot be used. Its `message` shows the line, with a marker under the place. */
export class PatternError extends Error {
  override readonly name = 'PatternError';
  /** The cause alone. */
  readonly reason: string;
  /** The place, in bytes of the pattern or template. */
  readonly loc: Loc;

  constructor(reason: string, source: Source, { begin, end }: Span) {
    const { line, column } = source.position(begin);
    const whole = source.line_loc(line);
    const show = (from: number, to: number): string =>
      escape_controls(source.text({ begin: from, end: Math.max(from, to) }).replaceAll('\t', ' '));
    const marker = '^'.padEnd(show(begin, Math.min(end, whole.end)).length, '~');
    super(
      `${source.name}:${line}:${column + 1}: ${escape_controls(reason)}\n` +
        `  ${show(whole.begin, whole.end)}\n  ${' '.repeat(show(whole.begin, begin).length)}${marker}`,
    );
    this.reason = reason;
    this.loc = new Loc(begin, end);
  }
}
