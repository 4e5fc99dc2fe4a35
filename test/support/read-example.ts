// Reads the text of one example. The format is described in examples.ts.

import { type ParserOptions, ruby_versions } from '../../src/index.js';

export interface Mark {
  readonly label: string;
  readonly begin: number;
  end: number;
}

/** What must hold under each of `options`. */
export interface Expectation {
  readonly options: ParserOptions[];
  readonly marks: Mark[];
  /** The labels that must have no range. */
  readonly absent: string[];
  tree: string;
}

export interface Example {
  readonly source: string;
  readonly expectations: Expectation[];
}

const SOURCE = /^>( |$)/;
const MARKER = /^( +)(<~*|~*>|~+|\|) (.+)$/;
const SETTINGS = /^\[([\d.]+)-?([\d.]+)?(?: (whole_file|recover))?\]$/;

export function readExample(lines: readonly string[]): Example {
  const sourceLines: string[] = [];
  const expectations: Expectation[] = [];
  const expectation = (): Expectation => {
    if (expectations.length === 0)
      expectations.push(expecting(ruby_versions.map((ruby_version) => ({ ruby_version }))));
    return expectations[expectations.length - 1];
  };
  /** The byte that stands at `column` of the last line of source, or that many past its end. */
  const offsetAt = (column: number): number => {
    const written = [...sourceLines[sourceLines.length - 1], ...' '.repeat(column)].slice(0, column - '> '.length);
    return Buffer.byteLength(decode([...sourceLines.slice(0, -1), written.join('')].join('\n')));
  };
  for (const line of lines) {
    const marker = MARKER.exec(line);
    const settings = SETTINGS.exec(line);
    if (SOURCE.test(line)) sourceLines.push(line.slice('> '.length));
    else if (settings) expectations.push(expecting(readSettings(settings)));
    else if (marker) addMarks(expectation().marks, marker, offsetAt);
    else if (/^\s*no /.test(line)) expectation().absent.push(...line.trim().slice('no '.length).split(', '));
    else expectation().tree = `${expectation().tree} ${decode(line.trim())}`.trim();
  }
  if (sourceLines.length === 0 || expectations.length === 0) {
    throw new Error(`An example needs source and something to expect of it:\n${lines.join('\n')}`);
  }
  return { source: decode(sourceLines.join('\n')), expectations };
}

function expecting(options: ParserOptions[]): Expectation {
  return { options, marks: [], absent: [], tree: '' };
}

function readSettings([text, first, last = first, flag]: RegExpExecArray): ParserOptions[] {
  const versions = ruby_versions.filter((version) => first <= version && version <= last);
  if (versions.length === 0) throw new Error(`${text} names no version of Ruby.`);
  return versions.map((ruby_version) => ({ ruby_version, ...(flag && { [flag]: true }) }));
}

function addMarks(
  marks: Mark[],
  [, indent, sign, labels]: RegExpExecArray,
  offsetAt: (column: number) => number,
): void {
  const begin = offsetAt(indent.length);
  const end = sign === '|' ? begin : offsetAt(indent.length + sign.length);
  for (const label of labels.split(', ')) {
    const opened = sign.startsWith('<') ? marks.findLast((mark) => mark.label === label && mark.end === -1) : undefined;
    if (opened) opened.end = end;
    else marks.push({ label, begin: sign.startsWith('<') ? -1 : begin, end: sign.endsWith('>') ? -1 : end });
  }
}

/** Unicode's pictures of the control characters, such as ␍, stand for the characters themselves. */
function decode(text: string): string {
  return text
    .replaceAll('\\`', '`')
    .replace(/[␀-␠]/g, (picture) => String.fromCharCode(picture.charCodeAt(0) - '␀'.charCodeAt(0)));
}
