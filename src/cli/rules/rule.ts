// A rule: patterns, the conditions on their matches, and what to do with those. `search PATTERN` is one rule too.

import { type Capture, type CheckedTemplate, type Match, Pattern } from '../../addons/search/index.js';
import { has_type, type Node, type NodeByName, type ParserResult, type RubyVersion } from '../../index.js';

/** As plain data, which can be sent to a worker. */
export interface RuleData {
  /** Null for the pattern on the command line. */
  readonly name: string | null;
  readonly patterns: readonly string[];
  readonly where?: readonly (readonly [hole: string, condition: Condition])[] | undefined;
  readonly inside?: readonly string[] | undefined;
  readonly notInside?: readonly string[] | undefined;
  readonly rewrite?: string | undefined;
  readonly message?: string | undefined;
}

export interface Condition {
  readonly types: readonly (keyof NodeByName)[] | undefined;
  readonly text: RegExp | undefined;
  readonly patterns: readonly string[] | undefined;
  readonly not: Condition | undefined;
}

/** One pattern of a rule. */
export interface Alternative {
  readonly pattern: Pattern;
  readonly template: CheckedTemplate | null;
}

type Test<Subject> = (subject: Subject, result: ParserResult) => boolean;

export class Rule {
  readonly name: string | null;
  readonly message: string;
  readonly alternatives: readonly Alternative[];
  readonly #version: RubyVersion;
  readonly #tests: Test<Match>[] = [];

  /** Throws a `PatternError` for a bad pattern or template. */
  constructor({ name, patterns, where = [], inside, notInside, rewrite, message }: RuleData, version: RubyVersion) {
    this.#version = version;
    this.name = name;
    // A message in YAML's block style ends in a line break.
    this.message = (message ?? `this matches \`${patterns.join('` or `')}\``).trim().replace(/\s*\n\s*/g, ' ');
    this.alternatives = this.#compile(patterns).map((pattern) => ({
      pattern,
      template: rewrite === undefined ? null : pattern.template(rewrite),
    }));
    for (const [hole, condition] of where) {
      const holds = this.#testOf(condition);
      this.#tests.push(({ captures }, result) => hole in captures && holds(captures[hole], result));
    }
    if (inside) this.#tests.push(this.#around(inside, true));
    if (notInside) this.#tests.push(this.#around(notInside, false));
  }

  /** `text`, and which rule it is about. */
  labelled(text: string): string {
    return this.name === null ? text : `${text} [${this.name}]`;
  }

  /** The likely slips in its patterns. */
  hints(): string[] {
    return this.alternatives.flatMap(({ pattern: { hint } }) => (hint === null ? [] : this.labelled(hint)));
  }

  /** False if a file surely has no match, so that it need not be parsed. */
  mayMatch(bytes: Uint8Array): boolean {
    // A rule of a file is one of many, and they find their names sooner in one string than in bytes.
    const input = this.name === null ? bytes : asString(bytes);
    return this.alternatives.some(({ pattern }) => pattern.may_match(input));
  }

  /** The matches of each alternative. Code that fits several belongs to the first. */
  find(result: ParserResult): Match[][] {
    const taken = new Set<string>();
    const accepts = (match: Match): boolean => this.#tests.every((holds) => holds(match, result));
    return this.alternatives.map(({ pattern }, index) => {
      const matches = pattern.find_all(
        result,
        (match) => !(index > 0 && taken.has(keyOf(match.loc))) && accepts(match),
      );
      if (index < this.alternatives.length - 1) for (const { loc } of matches) taken.add(keyOf(loc));
      return matches;
    });
  }

  #compile(sources: readonly string[]): Pattern[] {
    return sources.map((source) => new Pattern(source, { ruby_version: this.#version }));
  }

  #testOf({ types, text, patterns, not }: Condition): Test<Capture> {
    const tests: Test<Capture>[] = [];
    // The `$METHOD` of `$X.$METHOD` is a name and no node: it has no type, and fits only a pattern that is that name.
    const isName = ({ nodes, loc }: Capture): boolean => nodes.length === 0 && loc !== null;
    if (types) tests.push((capture) => !isName(capture) && capture.nodes.every((node) => has_type(node, types)));
    if (text) tests.push((capture) => text.test(capture.text));
    if (patterns) {
      const fits = this.#anyOf(patterns);
      tests.push((capture, result) =>
        isName(capture) ? patterns.includes(capture.text) : capture.nodes.every((node) => fits(node, result)),
      );
    }
    if (not) {
      const holds = this.#testOf(not);
      tests.push((capture, result) => !holds(capture, result));
    }
    return (capture, result) => tests.every((holds) => holds(capture, result));
  }

  #around(sources: readonly string[], isWanted: boolean): Test<Match> {
    const fits = this.#anyOf(sources);
    return ({ ancestors }, result) => ancestors.some((node) => fits(node, result)) === isWanted;
  }

  /** The matches in one class share most of their ancestors, so each node is tried once. */
  #anyOf(sources: readonly string[]): Test<Node> {
    const patterns = this.#compile(sources);
    const verdicts = new WeakMap<Node, boolean>();
    return (node, result) => {
      const verdict = verdicts.get(node) ?? patterns.some((pattern) => pattern.match(node, result) !== null);
      verdicts.set(node, verdict);
      return verdict;
    };
  }
}

let latest: { bytes: Uint8Array; text: string } | undefined;

/** Only ASCII is looked for, which is the same in every encoding that Ruby reads. */
function asString(bytes: Uint8Array): string {
  if (latest?.bytes !== bytes) {
    latest = { bytes, text: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1') };
  }
  return latest.text;
}

export function keyOf({ begin, end }: { begin: number; end: number }): string {
  return `${begin}...${end}`;
}

let compiled: Rule[] | undefined;

/** A process has one list of rules. */
export function compiledRules(rules: readonly RuleData[], version: RubyVersion): Rule[] {
  compiled ??= rules.map((rule) => new Rule(rule, version));
  return compiled;
}
