// Reads rule files, and refuses the first mistake with its line. What this takes is a stored format: see docs/rules.md.

import { readFileSync } from 'node:fs';
import { Pattern, PatternError } from '../../addons/search/index.js';
import { type NodeByName, node_groups, nodes, type RubyVersion } from '../../index.js';
import { Failure, reasonOf } from '../failure.js';
import { onDisk, pathsTypedAs } from '../files/file-names.js';
import { cannotRead } from '../files/input.js';
import { decodeYaml } from '../files/yaml-text.js';
import type { Condition, RuleData } from './rule.js';
import { Value } from './yaml-values.js';

const RULE_KEYS = ['name', 'pattern', 'where', 'inside', 'not_inside', 'rewrite', 'message'] as const;
const CONDITION_KEYS = ['type', 'text', 'pattern', 'not'] as const;

export function readRules(paths: readonly string[], version: RubyVersion): RuleData[] {
  return paths.flatMap(pathsTypedAs).flatMap((path) => {
    const list = Value.of(path, decodeYaml(bytesOf(path), path));
    const rules = list.isList ? list.items() : [];
    if (rules.length === 0) throw list.mistake('a rule file is a list of rules, each starting like `- pattern: ...`');
    return rules.map((rule) => ruleOf(rule, version));
  });
}

function bytesOf(path: string): Buffer {
  try {
    return readFileSync(onDisk(path));
  } catch (error) {
    throw new Failure(cannotRead(path, error));
  }
}

function ruleOf(rule: Value, version: RubyVersion): RuleData {
  const { name, pattern, where, inside, not_inside, rewrite, message } = rule.fields('a rule', RULE_KEYS);
  if (pattern === undefined) throw rule.mistake('a rule needs a `pattern`');
  const patterns = patternsOf(pattern, version);
  return {
    name: name?.text('`name`') ?? rule.place,
    patterns: sourcesOf(patterns),
    where: where?.entries('`where`').map(([key, value]) => [holeOf(key, patterns), conditionOf(value, version)]),
    inside: inside && sourcesOf(patternsOf(inside, version)),
    notInside: not_inside && sourcesOf(patternsOf(not_inside, version)),
    rewrite: rewrite && templateOf(rewrite, patterns),
    message: message?.text('`message`'),
  };
}

function conditionOf(condition: Value, version: RubyVersion): Condition {
  const { type, text, pattern, not } = condition.fields('a condition', CONDITION_KEYS);
  return {
    types: type && oneOrMore(type).map(typeOf),
    text: text && regExpOf(text),
    patterns: pattern && sourcesOf(patternsOf(pattern, version)),
    not: not && conditionOf(not, version),
  };
}

function oneOrMore(value: Value): Value[] {
  const items = value.items();
  if (items.length === 0) throw value.mistake('this list is empty, so nothing could fit it');
  return items;
}

function patternsOf(value: Value, ruby_version: RubyVersion): Pattern[] {
  return oneOrMore(value).map((item) => asRuby(item, 'pattern', (source) => new Pattern(source, { ruby_version })));
}

function sourcesOf(patterns: readonly Pattern[]): string[] {
  return patterns.map(({ source }) => source);
}

function templateOf(value: Value, patterns: readonly Pattern[]): string {
  return asRuby(value, 'template', (source) => {
    // `rewrite: "#{$X}"` loses its quotes to YAML, and what is left would remove the match.
    if (source.startsWith('#{')) throw value.mistake('YAML takes the double quotes; put single ones around them');
    for (const pattern of patterns) pattern.template(source);
    return source;
  });
}

function asRuby<Read>(value: Value, what: string, read: (source: string) => Read): Read {
  const source = value.text(`a ${what}`);
  try {
    return read(source);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    const mayBeCut = value.isBare && error.loc.end >= Buffer.byteLength(source);
    const advice = mayBeCut ? '; if YAML has cut it short, put it in single quotes' : '';
    throw value.mistake(`in the ${what} \`${source.trim().replace(/\s*\n\s*/g, '; ')}\`: ${error.reason}${advice}`);
  }
}

function holeOf(key: Value, patterns: readonly Pattern[]): string {
  const name = key.text('a hole').replace(/^\$+/, '');
  const lacking = patterns.find(({ source }) => !source.match(/(?<=(?<!\\)\$)[A-Z][A-Z\d_]*\b/g)?.includes(name));
  if (lacking) throw key.mistake(`the pattern \`${lacking.source.trim()}\` has no hole \`$${name}\``);
  return name;
}

function typeOf(value: Value): keyof NodeByName {
  const name = value.text('a type');
  if (isType(name)) return name;
  throw value.mistake(`\`${name}\` is no node type, such as Str or Send, and no group, such as Literal or Call`);
}

function isType(name: string): name is keyof NodeByName {
  return Object.hasOwn(nodes, name) || Object.hasOwn(node_groups, name);
}

/** It is JavaScript's, but its author knows Ruby's. What would silently mean something else is translated or refused. */
function regExpOf(value: Value): RegExp {
  const source = value.text('`text`').replace(/\\(.)/gsu, (whole, character: string) => {
    if (character === 'A' || character === 'z') return character === 'A' ? '^' : '$';
    // With the `u` flag, only what has a meaning may be escaped.
    return /[^\p{L}\p{N}]/u.test(character) ? `\\u{${character.codePointAt(0)?.toString(16)}}` : whole;
  });
  try {
    return new RegExp(source, 'u');
  } catch (error) {
    throw value.mistake(`\`text\` is no regular expression of JavaScript: ${reasonOf(error).split(': ').pop()}`);
  }
}
