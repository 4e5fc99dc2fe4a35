// The place where an error shows is often not that of the mistake. So recovery parses the input several times, each
// with another guess at what went wrong, and keeps the reading that has the fewest errors.

import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Pass } from '../pass.js';
import { Loc } from '../source/loc.js';
import { handOver } from './held-tokens.js';
import { lineBeginAt } from './indentation.js';
import { type EndCounts, Repairer } from './repairer.js';
import { UnfinishedLines } from './unfinished-lines.js';

/** The guesses are bounded, in number and in the bytes that they read, so that the whole stays linear. */
const MOST_GUESSES = 24;
const MOST_BYTES = 2_000_000;
/** With more errors than this, the input is not an edit in progress. */
const MOST_ERRORS = 100;
const SUSPECTS_PER_ERROR = 5;

interface Reading {
  readonly pass: Pass;
  readonly errors: readonly Diagnostic[];
  /** How many tokens did not fit, reported or not. */
  readonly misfits: number;
  readonly ends: EndCounts;
  readonly unfinished: readonly Loc[];
  readonly suspects: readonly number[];
}

export function recover(newPass: () => Pass): Pass {
  let best = readWith(newPass, []);
  const { text } = best.pass.lexer.input;
  let guesses = best.errors.length > MOST_ERRORS ? 0 : Math.min(MOST_GUESSES, Math.floor(MOST_BYTES / text.length));
  for (let from = 0; guesses > 0; ) {
    const known = best;
    const error = known.errors.find(({ loc }) => loc.begin >= from);
    if (error === undefined) break;
    const suspects = known.suspects.filter((at) => at >= from && at <= error.loc.begin).slice(-SUSPECTS_PER_ERROR);
    const mayCascade = known.errors.at(-1) !== error || known.ends.missing + known.ends.extra > 0;
    const tried = new Set<number>();
    for (const at of mayCascade ? [...suspects, ...placesNear(text, error)] : suspects) {
      const line = lineAt(text, at);
      if (line === null || line.begin < from || tried.has(line.begin) || guesses-- <= 0) continue;
      tried.add(line.begin);
      const reading = readWith(newPass, [...known.unfinished, line]);
      const order = reading.errors.length - best.errors.length || reading.misfits - best.misfits;
      const isBetter = order < 0 || (order === 0 && best === known && suspects.includes(at));
      // A line break where none was read can make broken code valid, which would hide the mistake.
      const explains = reading.errors.some(({ loc }) => loc.begin >= line.begin && loc.begin <= line.end);
      if (isBetter && explains) best = reading;
    }
    from = (best === known ? error.loc.begin : best.unfinished[best.unfinished.length - 1].end) + 1;
  }
  return best.pass;
}

/** The error itself, the code before it, and what it found open. */
function placesNear(text: string, { loc, message }: Diagnostic): number[] {
  const opener = 'opener' in message && message.opener !== null ? [message.opener.begin] : [];
  return [loc.begin, text.slice(0, lineBeginAt(text, loc.begin)).trimEnd().length - 1, ...opener];
}

/** Null for the last line, which ends anyway, and for one that may open a heredoc. */
function lineAt(text: string, at: number): Loc | null {
  const lineFeed = at < 0 ? -1 : text.indexOf('\n', at);
  if (lineFeed === -1) return null;
  const line = new Loc(lineBeginAt(text, at), text[lineFeed - 1] === '\r' ? lineFeed - 1 : lineFeed);
  return /<<\S/.test(text.slice(line.begin, line.end)) ? null : line;
}

/** A wrong number of `end`s shows only at the end of the file. Knowing it, a second pass can find their places. */
function readWith(newPass: () => Pass, unfinished: readonly Loc[]): Reading {
  const plain = readOnce(newPass(), unfinished, { missing: 0, extra: 0 });
  const { missing, extra } = plain.ends;
  if (missing + extra === 0) return plain;
  const guided = readOnce(newPass(), unfinished, plain.ends);
  // The first pass reports all missing `end`s as one error.
  return guided.errors.length <= plain.errors.length + Math.max(0, missing - 1)
    ? { ...guided, ends: plain.ends }
    : plain;
}

function readOnce(pass: Pass, unfinished: readonly Loc[], toPlace: EndCounts): Reading {
  const { lexer } = pass;
  const lines = new UnfinishedLines(lexer, unfinished);
  const repairer = new Repairer(lexer, () => pass.record(lines.read()), lines, toPlace);
  pass.run(handOver(lexer, (top) => repairer.next(top)));
  lines.finish();
  repairer.mistakes.dropSideEffects();
  const errors = lexer.report.diagnostics.filter(({ level }) => level === 'error');
  return {
    pass,
    errors,
    misfits: repairer.mistakes.misfits,
    ends: repairer.ends,
    unfinished,
    suspects: lines.suspects,
  };
}
