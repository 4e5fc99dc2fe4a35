// XML as Kuniri writes it: one tag a line, with its own short names and escapes.

import { changeInPieces } from './long-text.js';

const SHORT_NAMES: Record<string, string | undefined> = {
  kuniri: 'kr',
  classData: 'cl',
  constructorData: 'cn',
  methodData: 'mt',
  attributeData: 'at',
  inheritanceData: 'ih',
  aggregationData: 'ag',
  externRequirementData: 'et',
  moduleData: 'mo',
  commentData: 'cm',
  parameterData: 'pr',
  globalVariableData: 'gl',
  name: 'n',
  visibility: 'v',
  expression: 'e',
  level: 'l',
};

export class Tags {
  readonly #isShort: boolean;
  readonly #lines = ['<?xml version="1.0" encoding="UTF-8"?>'];
  #indent = '';

  constructor(isShort: boolean) {
    this.#isShort = isShort;
  }

  /** The text of an attribute, with the space before it; none for `null`. */
  attribute(name: string, value: string | null): string {
    if (value === null) return '';
    return ` ${this.#spell(name)}="${/["&<>]|[^ -\ud7ff]/.test(value) ? changeInPieces(value, escaped) : value}"`;
  }

  empty(tag: string, attributes: string): void {
    this.#lines.push(`${this.#indent}<${this.#spell(tag)}${attributes}/>`);
  }

  open(tag: string, attributes: string): void {
    this.#lines.push(`${this.#indent}<${this.#spell(tag)}${attributes}>`);
    if (!this.#isShort) this.#indent += '  ';
  }

  close(tag: string): void {
    this.#indent = this.#indent.slice(2);
    this.#lines.push(`${this.#indent}</${this.#spell(tag)}>`);
  }

  document(): string {
    return `${this.#lines.join('\n')}\n`;
  }

  #spell(name: string): string {
    return this.#isShort ? (SHORT_NAMES[name] ?? name) : name;
  }
}

/** Kuniri turns `"` into `'`. A line break can only come from an escape in a name; written raw, it would split the tag. */
const ESCAPES: Record<string, string | undefined> = {
  '"': "'",
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** XML has no way to write the other control characters, half a surrogate pair, U+FFFE or U+FFFF. */
function escaped(value: string): string {
  return value.replace(/["&<>]|[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, (found) => ESCAPES[found] ?? '\ufffd');
}
