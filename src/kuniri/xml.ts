// Writes an outline in Kuniri's format: one tag a line, in a fixed order, with Kuniri's own spelling and escapes.

import { wrongType } from '../arguments.js';
import type { Outline, OutlineClass, OutlineComment, OutlineFlow, OutlineMethod, OutlineName } from './outline.js';

export interface KuniriOptions {
  /** Short element and attribute names and no indentation, like Kuniri's `-O 1`. */
  short_names?: boolean;
  /** Classes defined in other files, whose `new` counts as an aggregation as that of the file's own classes does. */
  known_classes?: readonly string[];
}

interface Element {
  readonly tag: string;
  readonly attributes: Record<string, string | null>;
  /** An element that has this list gets an end tag, even if the list is empty. */
  readonly children?: Element[];
}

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

/** The Kuniri XML document of an outline. */
export function outline_to_kuniri(outline: Outline, options: KuniriOptions = {}): string {
  checkArguments(outline, options);
  const { short_names = false, known_classes = [] } = options;
  const paths = [...known_classes, ...outline.classes.map(({ name }) => name)];
  const known = new Set(paths.map((path) => path.slice(path.lastIndexOf(':') + 1).trimStart()));
  const children = [
    ...named('externRequirementData', outline.requirements),
    ...named('moduleData', outline.modules),
    ...outline.globals.map(({ name, value }) => ({ tag: 'globalVariableData', attributes: { name, value } })),
    ...outline.flow.map(flowElement),
    ...outline.functions.map((item) => methodElement('functionData', item)),
    ...outline.classes.map((item) => classElement(item, known)),
  ];
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>'];
  write({ tag: 'kuniri', attributes: {}, children }, '', short_names, lines);
  return `${lines.join('\n')}\n`;
}

function checkArguments(outline: Outline, options: KuniriOptions): void {
  if (!Array.isArray(outline?.classes)) throw wrongType('outline', 'what to_outline returns', outline);
  if (typeof options !== 'object' || options === null) throw wrongType('options', 'an object', options);
  const { short_names = false, known_classes = [] } = options;
  if (typeof short_names !== 'boolean') throw wrongType('options.short_names', 'a boolean', short_names);
  if (!Array.isArray(known_classes)) throw wrongType('options.known_classes', 'an array', known_classes);
  for (const name of known_classes) {
    if (typeof name !== 'string') throw wrongType('each of options.known_classes', 'a string', name);
  }
}

function named(tag: string, items: OutlineName[]): Element[] {
  return items.map(({ name }) => ({ tag, attributes: { name } }));
}

function commentElements(comment: OutlineComment | null): Element[] {
  return comment ? [{ tag: 'commentData', attributes: { text: comment.text } }] : [];
}

function flowElement({ kind, expression, level, parameters }: OutlineFlow): Element {
  const attributes = { expression, level: `${level}`, parameters: parameters?.join(',') ?? null };
  return { tag: kind === 'block' ? 'lamda_block' : kind, attributes };
}

function methodElement(tag: string, { name, visibility, comment, parameters, flow }: OutlineMethod): Element {
  const children = [...commentElements(comment), ...named('parameterData', parameters), ...flow.map(flowElement)];
  return { tag, attributes: { name, visibility }, children };
}

function classElement(item: OutlineClass, known: ReadonlySet<string>): Element {
  const aggregations = item.instantiations.filter(({ name }) => known.has(name));
  const children = [
    ...commentElements(item.comment),
    ...named('aggregationData', aggregations),
    ...named('inheritanceData', item.superclass ? [item.superclass] : []),
    ...item.attributes.map(({ name, value, visibility, comment }) => ({
      tag: 'attributeData',
      attributes: { name, value, visibility },
      children: comment ? commentElements(comment) : undefined,
    })),
    ...item.constructors.map((method) => methodElement('constructorData', method)),
    ...item.methods.map((method) => methodElement('methodData', method)),
  ];
  return { tag: 'classData', attributes: { name: item.name, visibility: 'public' }, children };
}

/** The document is four elements deep at most, however deep the Ruby is. */
function write({ tag, attributes, children }: Element, indent: string, short: boolean, lines: string[]): void {
  const spell = (name: string): string => (short ? (SHORT_NAMES[name] ?? name) : name);
  let start = `${indent}<${spell(tag)}`;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== null) start += ` ${spell(name)}="${escapeAttribute(value)}"`;
  }
  lines.push(children ? `${start}>` : `${start}/>`);
  if (!children) return;
  for (const child of children) write(child, short ? '' : `${indent}  `, short, lines);
  lines.push(`${indent}</${spell(tag)}>`);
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
function escapeAttribute(value: string): string {
  return value.replace(/["&<>]|[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, (found) => ESCAPES[found] ?? '\ufffd');
}
