// Which elements an outline has in Kuniri's format, and their fixed order.

import { wrongType } from '../../base/argument-checks/types.js';
import type {
  Outline,
  OutlineAttribute,
  OutlineClass,
  OutlineComment,
  OutlineFlow,
  OutlineMethod,
  OutlineName,
} from './outline.js';
import { Tags } from './tags.js';

export interface KuniriOptions {
  /** Short element and attribute names and no indentation, like Kuniri's `-O 1`. */
  short_names?: boolean;
  /** Classes defined in other files, whose `new` counts as an aggregation as that of the file's own classes does. */
  known_classes?: readonly string[];
}

/** The Kuniri XML document of an outline. */
export function outline_to_kuniri(outline: Outline, options: KuniriOptions = {}): string {
  checkArguments(outline, options);
  const { short_names = false, known_classes = [] } = options;
  const paths = [...known_classes, ...outline.classes.map(({ name }) => name)];
  const known = new Set(paths.map((path) => path.slice(path.lastIndexOf(':') + 1).trimStart()));
  const xml = new Tags(short_names);
  xml.open('kuniri', '');
  writeNames(xml, 'externRequirementData', outline.requirements);
  writeNames(xml, 'moduleData', outline.modules);
  for (const { name, value } of outline.globals) {
    xml.empty('globalVariableData', xml.attribute('name', name) + xml.attribute('value', value));
  }
  for (const item of outline.flow) writeFlow(xml, item);
  for (const item of outline.functions) writeMethod(xml, 'functionData', item);
  for (const item of outline.classes) writeClass(xml, item, known);
  xml.close('kuniri');
  return xml.document();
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

function writeNames(xml: Tags, tag: string, items: readonly OutlineName[]): void {
  for (const { name } of items) xml.empty(tag, xml.attribute('name', name));
}

function writeComment(xml: Tags, comment: OutlineComment | null): void {
  if (comment) xml.empty('commentData', xml.attribute('text', comment.text));
}

function writeFlow(xml: Tags, { kind, expression, level, parameters }: OutlineFlow): void {
  const attributes = xml.attribute('expression', expression) + xml.attribute('level', `${level}`);
  xml.empty(
    kind === 'block' ? 'lamda_block' : kind,
    attributes + xml.attribute('parameters', parameters?.join(',') ?? null),
  );
}

function writeMethod(xml: Tags, tag: string, { name, visibility, comment, parameters, flow }: OutlineMethod): void {
  xml.open(tag, xml.attribute('name', name) + xml.attribute('visibility', visibility));
  writeComment(xml, comment);
  writeNames(xml, 'parameterData', parameters);
  for (const item of flow) writeFlow(xml, item);
  xml.close(tag);
}

function writeAttribute(xml: Tags, { name, value, visibility, comment }: OutlineAttribute): void {
  const attributes =
    xml.attribute('name', name) + xml.attribute('value', value) + xml.attribute('visibility', visibility);
  if (comment) {
    xml.open('attributeData', attributes);
    writeComment(xml, comment);
    xml.close('attributeData');
  } else xml.empty('attributeData', attributes);
}

function writeClass(xml: Tags, item: OutlineClass, known: ReadonlySet<string>): void {
  const aggregations = item.instantiations.filter(({ name }) => known.has(name));
  xml.open('classData', xml.attribute('name', item.name) + xml.attribute('visibility', 'public'));
  writeComment(xml, item.comment);
  writeNames(xml, 'aggregationData', aggregations);
  writeNames(xml, 'inheritanceData', item.superclass ? [item.superclass] : []);
  for (const attribute of item.attributes) writeAttribute(xml, attribute);
  for (const method of item.constructors) writeMethod(xml, 'constructorData', method);
  for (const method of item.methods) writeMethod(xml, 'methodData', method);
  xml.close('classData');
}
