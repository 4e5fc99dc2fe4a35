// Reads the .ne files with nearley's compiler, keeping for each alternative the place where it was written.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import nearley from 'nearley';
import compile, { type Rule, type Statement } from 'nearley/lib/compile.js';
import language from 'nearley/lib/nearley-language-bootstrapped.js';
import { GrammarError } from '../grammar-error.js';
import type { Precedence } from './grammar.js';
import { type PrecedenceLevel, type RuleLayout, readLayout } from './layout.js';
import { type Use, usesOf } from './terms.js';
import { parseWritten } from './typescript.js';

/** Stands in for an alternative's postprocessor, which nearley's compiler hands on untouched. */
export interface Written {
  readonly code: string | null;
  readonly file: string;
  readonly where: string;
  readonly type: string;
  readonly inline: boolean;
}

/** A rule or a macro, as it is written. */
export interface Definition {
  readonly where: string;
  readonly type: string;
  readonly inline: boolean;
  readonly isMacro: boolean;
  readonly uses: readonly Use[];
}

export interface SyntaxFiles {
  /** With macro calls, groups and `:?` as rules of their own. */
  readonly rules: Rule<Written>[];
  readonly definitions: Map<string, Definition>;
  /** The imports at the head of each file. The first file's serve them all. */
  readonly preambles: Map<string, string>;
  readonly precedences: Map<string, Precedence & { readonly where: string }>;
}

/** Reads `entry`, a path from `root`, and all that it includes. */
export function readSyntax(root: string, entry: string): SyntaxFiles {
  const files: SyntaxFiles = { rules: [], definitions: new Map(), preambles: new Map(), precedences: new Map() };
  const paths = new Set([entry]);
  for (const file of paths) {
    const text = readFileSync(path.join(root, file), 'utf8')
      .replace(/^\uFEFF/, '')
      .replaceAll('\r\n', '\n');
    const statements = parseNotation(file, text);
    const layout = readLayout(file, text);
    for (const level of layout.levels) addLevel(level, files);
    for (const [i, name] of statements.flatMap(({ include }) => include ?? []).entries()) {
      const included = path.posix.join(path.posix.dirname(file), name);
      if (!name.endsWith('.ne') || !existsSync(path.join(root, included))) {
        throw new GrammarError(layout.includes[i], `There is no grammar ${included}. Create it, or mend the @include.`);
      }
      paths.add(included);
    }
    const preambles = statements.flatMap(({ body }) => body ?? []);
    for (const [i, code] of preambles.entries())
      parseWritten(code, (line) => `${file}:${layout.preambles[i] + line - 1}`, 'The `@{% %}` block');
    files.preambles.set(file, preambles.join(''));
    const macros = new Map<string, readonly string[]>();
    const written = statements
      .filter((statement) => statement.rules ?? statement.exprs)
      .map((statement, i) => define(statement, layout.rules[i], file, files, macros));
    files.rules.push(...compile(written, {}).rules);
  }
  refuseForgotten(root, entry, paths);
  return files;
}

function parseNotation(file: string, text: string): Statement<string>[] {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(language));
  try {
    parser.feed(`${text}\n`);
  } catch (error) {
    const [, line, column] = (/at line (\d+) col (\d+)/.exec(String(error)) ?? []).map(Number);
    throw new GrammarError(
      `${file}:${line}`,
      "This is not nearley's notation. Look for a missing `|`, `->`, `%}` or bracket, at the mark or before it.\n" +
        `  ${text.split('\n')[line - 1]}\n  ${'^'.padStart(column)}`,
    );
  }
  if (parser.results.length > 0) return parser.results[0];
  throw new GrammarError(
    `${file}:${text.trimEnd().split('\n').length}`,
    'The file ends before a rule does. Finish the rule; an empty alternative is written `null`.',
  );
}

function addLevel({ associativity, names, where }: PrecedenceLevel, { precedences }: SyntaxFiles): void {
  if (names.length === 0 || names.some((name) => /\W/.test(name))) {
    throw new GrammarError(where, 'List the tokens by their bare names, like `#: left tPLUS tMINUS`.');
  }
  const level = precedences.size;
  for (const name of names) {
    const earlier = precedences.get(name);
    if (earlier) throw new GrammarError(where, `${name} already has a precedence, at ${earlier.where}. Keep one.`);
    precedences.set(name, { level, associativity, where });
  }
}

/** Records a rule or macro in `definitions` and `macros`, and returns it as nearley's compiler is to see it. */
function define(
  statement: Statement<string>,
  layout: RuleLayout,
  file: string,
  { definitions }: SyntaxFiles,
  macros: Map<string, readonly string[]>,
): Statement<Written> {
  const { where } = layout;
  const name = statement.name ?? statement.macro ?? '';
  if (!/^[a-z_]\w*$/i.test(name) || name === 'null') {
    throw new GrammarError(where, `\`${name}\` cannot name a rule. Write it like \`block_parameters\`.`);
  }
  const earlier = definitions.get(name);
  if (earlier) {
    throw new GrammarError(where, `The rule ${name} is also defined at ${earlier.where}. Add the alternatives there.`);
  }
  const isMacro = statement.macro !== undefined;
  const { type, isInline } = readDeclaration(name, layout);
  const inline = isInline || isMacro;
  const expressions = statement.rules ?? statement.exprs ?? [];
  const uses = expressions.flatMap(({ tokens }, i) => usesOf(tokens, layout.alternatives[i], macros));
  checkParameters(statement.args ?? [], uses, where);
  definitions.set(name, { where, type, inline, isMacro, uses });
  if (statement.args) macros.set(name, statement.args);
  const alternatives = expressions.map(({ tokens, postprocess }, i) => ({
    tokens,
    postprocess: { code: postprocess ?? null, file, where: layout.alternatives[i], type, inline },
  }));
  return { ...statement, rules: alternatives, exprs: alternatives };
}

function readDeclaration(name: string, { declaration, where }: RuleLayout): { type: string; isInline: boolean } {
  const type = declaration?.text.replace(/^inline\b\s*/, '');
  if (!declaration || !type) {
    throw new GrammarError(
      declaration?.where ?? where,
      `The rule ${name} has no result type. Put one on the line above it, like \`#: Node\` or \`#: inline Loc\`.`,
    );
  }
  parseWritten(`type Result = (${type});`, () => declaration.where, `The result type of ${name}`);
  return { type, isInline: type !== declaration.text };
}

function checkParameters(parameters: readonly string[], uses: readonly Use[], where: string): void {
  const used = uses.filter(({ kind }) => kind === 'parameter');
  const unbound = used.find(({ name }) => !parameters.includes(name));
  if (unbound) {
    throw new GrammarError(
      unbound.where,
      `There is no parameter $${unbound.name}. Declare it, like \`macro[${unbound.name}] -> ...\`, or mend the spelling.`,
    );
  }
  const unused = parameters.find((parameter) => !used.some(({ name }) => name === parameter));
  if (unused) throw new GrammarError(where, `The macro does not use ${unused}. Write $${unused} in it, or remove it.`);
}

function refuseForgotten(root: string, entry: string, included: ReadonlySet<string>): void {
  const folder = path.posix.dirname(entry);
  for (const name of readdirSync(path.join(root, folder)).sort()) {
    // An editor's lock and swap files start with a dot.
    if (/^\w.*\.ne$/.test(name) && !included.has(`${folder}/${name}`)) {
      throw new GrammarError(
        `${folder}/${name}:1`,
        `Nothing includes this file. Add \`@include "${name}"\` to ${entry}.`,
      );
    }
  }
}
