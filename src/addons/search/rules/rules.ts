// The rules of a file, and all that can be done with them. The way of a rule through this folder:
//
//     rule-file, migration, rule   read plain data, through `Value`, which knows the path of each key
//     parts, transform, globs      turn conditions, new holes and paths into functions
//     scan                         finds the matches of all rules in one walk, and tries their conditions
//     apply, draft                 rewrite them rule by rule, and trace each place back to the text that was given

import { checkResult, checkString, wrongType } from '../../../base/argument-checks/types.js';
import { isBytes } from '../../../base/source/bytes.js';
import { outerFirst } from '../../../base/source/span.js';
import { type Node, type ParserResult, type Path, parse, type RubyVersion, walk } from '../../../index.js';
import { contextOf } from '../bindings.js';
import { ParsedCode } from '../code.js';
import type { CompiledPattern } from '../compiled-pattern.js';
import { isError } from '../fragments.js';
import { checkOptions } from '../options.js';
import { mayHaveSafeCall } from '../required-words.js';
import { applyRules } from './apply.js';
import { Draft } from './draft.js';
import { type Example, quoted } from './examples.js';
import { type Finding, findingOf, type RewriteFinding } from './finding.js';
import { normalPath } from './globs.js';
import { mayMatch, type Rule, withSafeNavigation } from './rule.js';
import type { KeyPath, RuleNote } from './rule-error.js';
import { RuleFile, readRuleFile } from './rule-file.js';
import { RuleIndex, Scan } from './scan.js';

export interface RulesOptions {
  /** The Ruby that patterns, templates and examples are read as. By default, the one that `parse` takes. */
  ruby_version?: RubyVersion | undefined;
}

export interface FileOptions {
  /** The file's path from the project's root, for `paths` and `not_paths`. Without it, every rule applies. */
  path?: string | undefined;
}

export interface RulesRewriteOptions extends FileOptions {
  /** The bytes that were parsed, to get `bytes` in the same encoding. */
  original?: Uint8Array | undefined;
}

export interface RulesRewrite {
  readonly text: string;
  /** With the option `original`, and for code with bytes that are no text, for which `text` has U+FFFD. */
  readonly bytes: Uint8Array | null;
  readonly findings: RewriteFinding[];
}

/** Give `enter` every node of a walk, and then ask for the `findings`. */
export interface RulesVisitor {
  enter(node: Node, path: Path): void;
  findings(): Finding[];
}

export interface ExampleResult {
  readonly rule: string;
  readonly path: KeyPath;
  /** Null if the example holds. */
  readonly failure: string | null;
}

export class Rules {
  /** What is likely a slip in the file, but does not keep it from running. */
  readonly notes: readonly RuleNote[];
  readonly #rules: readonly Rule[];
  readonly #index: RuleIndex;
  readonly #hasPaths: boolean;
  #withSafeNavigation: Rules | undefined;

  /** `data` is the content of a rule file, of either version. Throws a `RuleError` for its first mistake. */
  constructor(data: unknown, options: RulesOptions = {}) {
    checkOptions(options, ['ruby_version']);
    const { rules, notes } = data instanceof RuleFile ? data : readRuleFile(data, options.ruby_version);
    this.notes = notes;
    this.#rules = rules;
    this.#index = new RuleIndex(rules);
    this.#hasPaths = rules.some(({ pathTests }) => pathTests.length > 0);
  }

  /** In order, each once. */
  get names(): string[] {
    return [...new Set(this.#rules.map(({ name }) => name))];
  }

  /** Whether any rule has a `rewrite`. */
  get rewrites(): boolean {
    return this.#rules.some(({ alternatives }) => alternatives[0].template !== null);
  }

  /** What is likely a slip in a pattern, to be shown if the rules find nothing. */
  get hint(): string | null {
    return this.#firstSlip((pattern) => pattern.hint);
  }

  /** The rules that have one of these names. */
  only(names: readonly string[]): Rules {
    if (!Array.isArray(names)) throw wrongType('names', 'a list', names);
    const unknown = names.find((name) => !this.names.includes(name));
    if (unknown !== undefined) throw new RangeError(`there is no rule ${unknown}, only ${this.names.join(', ')}`);
    return this.#with(this.#rules.filter(({ name }) => names.includes(name)));
  }

  /** These rules and then the others, in one walk. */
  concat(others: Rules): Rules {
    if (!(others instanceof Rules)) throw wrongType('others', 'a Rules', others);
    return new Rules(new RuleFile([...this.#rules, ...others.#rules], [...this.notes, ...others.notes]));
  }

  /** False if a file surely has no match, so that it need not be parsed. Bytes are taken as they are on disk. */
  may_match(input: string | Uint8Array, options: FileOptions = {}): boolean {
    if (typeof input !== 'string' && !isBytes(input)) throw wrongType('input', 'a string or a Uint8Array', input);
    return this.#rulesFor(options).some((rule) => mayMatch(rule, input));
  }

  /** Every match in the code as it is, in source order. */
  check(result: ParserResult, options: FileOptions = {}): Finding[] {
    const { enter, findings } = this.visitor(result, options);
    walk(result.ast, { enter });
    return findings();
  }

  /** `check`, for a walk that has other work too. */
  visitor(result: ParserResult, options: FileOptions = {}): RulesVisitor {
    checkResult(result);
    const rules = this.#rulesFor(options);
    const scan = new Scan(this.#index, result);
    return {
      enter: (node, path) => scan.enter(node, path),
      findings: () => {
        const findings: Finding[] = [];
        for (const rule of rules) for (const match of scan.matchesOf(rule)) findings.push(findingOf(match));
        return findings.sort((a, b) => outerFirst(a.match.loc, b.match.loc));
      },
    };
  }

  /** Runs the rules in order, each on the outcome of those before it. Code with a syntax error stays as it is. */
  rewrite(result: ParserResult, options: RulesRewriteOptions = {}): RulesRewrite {
    checkResult(result);
    checkOptions(options, ['path', 'original']);
    const { path, original } = options;
    if (original !== undefined && !isBytes(original)) throw wrongType('original', 'a Uint8Array', original);
    const draft = new Draft(result, original);
    const findings = applyRules(this.#rulesFor({ path }), this.#index, draft);
    return { text: draft.text, bytes: draft.bytes ?? null, findings };
  }

  /** Tries each example on its own rule, whatever the paths are. */
  test_examples(): ExampleResult[] {
    return this.#rules.flatMap((rule) =>
      rule.examples.map((example) => ({
        rule: rule.name,
        path: example.path,
        failure: this.#failureOf(example, rule),
      })),
    );
  }

  /** What a pattern only just misses in `result`, to be shown if the rules find nothing. */
  near_miss(result: ParserResult): string | null {
    checkResult(result);
    const context = contextOf(new ParsedCode(result));
    return this.#firstSlip((pattern) => pattern.nearMiss(context));
  }

  /** How many more pieces of code the rules would find, if each had `also: safe_navigation`. */
  missed_safe_calls(result: ParserResult, options: FileOptions = {}): number {
    checkResult(result);
    if (!mayHaveSafeCall(result.input)) return 0;
    this.#withSafeNavigation ??= this.#with(this.#rules.map(withSafeNavigation));
    const countIn = (rules: Rules): number =>
      new Set(rules.check(result, options).map(({ match: { loc } }) => `${loc.begin}...${loc.end}`)).size;
    return countIn(this.#withSafeNavigation) - countIn(this);
  }

  #with(rules: readonly Rule[]): Rules {
    return new Rules(new RuleFile(rules, this.notes));
  }

  #rulesFor(options: FileOptions): readonly Rule[] {
    checkOptions(options, ['path']);
    if (options.path === undefined) return this.#rules;
    checkString('path', options.path);
    if (!this.#hasPaths) return this.#rules;
    const path = normalPath(options.path);
    return this.#rules.filter(({ pathTests }) => pathTests.every((holds) => holds(path)));
  }

  #firstSlip(slipOf: (pattern: CompiledPattern) => string | null): string | null {
    for (const { name, alternatives } of this.#rules) {
      const slip = alternatives.map(({ pattern }) => slipOf(pattern)).find(Boolean);
      if (slip) return `${slip} [${name}]`;
    }
    return null;
  }

  #failureOf({ code, judge }: Example, rule: Rule): string | null {
    const result = parse(code, { ruby_version: rule.alternatives[0].pattern.dialect.version });
    const error = result.diagnostics.find(isError);
    if (error !== undefined) return `${quoted(code)} is not valid Ruby: ${error.message.text}`;
    return judge(this.#with([rule]).rewrite(result));
  }
}
