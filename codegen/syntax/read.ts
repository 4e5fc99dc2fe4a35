// Reads the .ne files with nearley's compiler, keeping for each alternative the place where it was written.

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import nearley from 'nearley';
import compile, { type Rule, type Statement } from 'nearley/lib/compile.js';
import language from 'nearley/lib/nearley-language-bootstrapped.js';
import { GrammarError } from '../grammar-error.js';
import type { Precedence } from './grammar.js';
import { type RuleLayout, readLayout } from './layout.js';

/** Stands in for an alternative's postprocessor, which nearley's compiler hands on untouched. */
export interface Written {
  readonly code: string | null;
  readonly file: string;
  readonly where: string;
  readonly type: string;
  readonly inline: boolean;
}

export interface SyntaxFiles {
  readonly rules: Rule<Written>[];
  /** The imports at the head of each file. The first file's serve them all. */
  readonly preambles: Map<string, string>;
  readonly precedences: Map<string, Precedence & { readonly where: string }>;
}

/** Reads `entry`, a path from `root`, and all that it includes. */
export function readSyntax(root: string, entry: string): SyntaxFiles {
  const files: SyntaxFiles = { rules: [], preambles: new Map(), precedences: new Map() };
  const definitions = new Map<string, string>();
  const pending = [entry];
  for (const file of pending) {
    const text = readFileSync(path.join(root, file), 'utf8').replace(/^\uFEFF/, '');
    const statements = parseNotation(file, text.replaceAll('\r\n', '\n'));
    const { rules, levels } = readLayout(text);
    for (const { associativity, names, line } of levels) {
      const level = files.precedences.size;
      for (const name of names) files.precedences.set(name, { level, associativity, where: `${file}:${line}` });
    }
    for (const { include } of statements) {
      if (include === undefined) continue;
      const included = path.posix.join(path.posix.dirname(file), include);
      if (!existsSync(path.join(root, included))) {
        throw new GrammarError(
          placeOf(`"${include}"`, file, text),
          `There is no ${included}. Create it, or remove the @include.`,
        );
      }
      if (!pending.includes(included)) pending.push(included);
    }
    files.preambles.set(file, statements.map(({ body }) => body ?? '').join(''));
    const written = statements
      .filter((statement) => statement.rules ?? statement.exprs)
      .map((statement, i) => annotate(statement, rules[i], file, definitions));
    files.rules.push(...expand(written, file, text));
  }
  return files;
}

function parseNotation(file: string, text: string): Statement<string>[] {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(language));
  try {
    parser.feed(`${text}\n`);
  } catch (error) {
    const [, line, excerpt] = /at line (\d+) col \d+:\n\n([\s\S]*?\^)/.exec(String(error)) ?? [];
    throw new GrammarError(`${file}:${line}`, `This is not nearley's notation. Mend it at the mark.\n${excerpt}`);
  }
  if (parser.results.length === 0) {
    throw new GrammarError(
      `${file}:${text.trimEnd().split('\n').length}`,
      'The file ends inside a rule. Finish the rule.',
    );
  }
  return parser.results[0];
}

function annotate(
  statement: Statement<string>,
  { line, declaration, alternativeLines }: RuleLayout,
  file: string,
  definitions: Map<string, string>,
): Statement<Written> {
  const name = statement.name ?? statement.macro ?? '';
  const where = `${file}:${line}`;
  if (declaration === null) {
    throw new GrammarError(
      where,
      `The rule ${name} has no result type. Put one on the line above it, like \`#: Node\`.`,
    );
  }
  if (definitions.has(name)) {
    throw new GrammarError(
      where,
      `The rule ${name} is also defined at ${definitions.get(name)}. Add the alternatives there.`,
    );
  }
  definitions.set(name, where);
  const type = declaration.replace(/^inline\s+/, '');
  const inline = type !== declaration || statement.macro !== undefined;
  const alternatives = (statement.rules ?? statement.exprs ?? []).map(({ tokens, postprocess }, i) => ({
    tokens,
    postprocess: { code: postprocess ?? null, file, where: `${file}:${alternativeLines[i]}`, type, inline },
  }));
  return { ...statement, rules: alternatives, exprs: alternatives };
}

/** Turns macro calls, groups and `:?` into rules of their own. */
function expand(statements: Statement<Written>[], file: string, text: string): Rule<Written>[] {
  try {
    return compile(statements, {}).rules;
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const name = /: (\w+)$/.exec(message)?.[1];
    const where = placeOf(name === undefined ? '[' : message.includes('macro') ? `${name}[` : `$${name}`, file, text);
    throw new GrammarError(
      where,
      `${message} Define a macro above its uses, in the same file, and give it each argument.`,
    );
  }
}

function placeOf(needle: string, file: string, text: string): string {
  return `${file}:${text.slice(0, Math.max(0, text.indexOf(needle))).split('\n').length}`;
}
