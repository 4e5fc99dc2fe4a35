// generated/actions/: each action as a function that reads its symbols straight from the parser's stack.
// They are many small functions and not one switch, because V8 then optimises each hot one early and alone.

import path from 'node:path';
import { SyntaxKind } from 'ts-morph';
import { GrammarError } from '../grammar-error.js';
import type { TokenDescription } from '../scanner/rules.js';
import { type Grammar, type Production, type Value, VOID } from '../syntax/grammar.js';
import { parseTypeScript } from '../syntax/typescript.js';
import { banner } from './banner.js';

const STACK_IMPORT = "import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';";

interface Reducer {
  readonly files: Map<string, string>;
  /** The function of each production that needs one, as `file.name`. */
  readonly functions: Map<Production, string>;
}

export function emitReducer(
  grammar: Grammar,
  tokens: ReadonlyMap<string, TokenDescription>,
  preambles: ReadonlyMap<string, string>,
): Reducer {
  const symbols = new SymbolValues(grammar, tokens);
  const byFile = new Map<string, Map<string, string>>();
  const functions = new Map<Production, string>();
  for (const production of grammar.productions) {
    const [file] = production.where.split(':');
    const type = grammar.types.get(production.name) ?? VOID;
    const known = byFile.get(file) ?? new Map<string, string>();
    byFile.set(file, known);
    if (symbols.passesOn(production)) {
      addTypeCheck(production, type, symbols, known);
      continue;
    }
    const lines: string[] = [];
    const result = evaluate(production.value, production, symbols, lines);
    // The action can be a macro's, while the type that it must return is the rule's.
    const places = new Set([
      ...(production.value.kind === 'action' ? [production.value.action.where] : []),
      production.where,
    ]);
    const body = [...lines, `return ${result}; // ${[...places].join(' ')}`].join('\n  ');
    const code = `($parser: Parser, $values: unknown[], $at: number): ${type === VOID ? 'unknown' : type} {\n  ${body}\n}`;
    if (!known.has(code)) known.set(code, `${production.name}_${known.size}`);
    functions.set(production, `${topicOf(file)}.${known.get(code)}`);
  }

  const [shared] = preambles.values();
  const files = new Map<string, string>();
  for (const [file, known] of byFile) {
    const own = preambles.get(file) ?? '';
    const code = [...known].map(([text, name]) => (name === '' ? text : `export function ${name}${text}`));
    files.set(
      `generated/actions/${topicOf(file)}.ts`,
      `${banner(file)}\n${STACK_IMPORT}\n${imports(own === shared ? own : shared + own)}\n\n${code.join('\n\n')}\n`,
    );
  }
  return { files, functions };
}

function topicOf(file: string): string {
  return path.basename(file, '.ne').replaceAll(/\W/g, '_');
}

/** What the stack holds for each symbol. A token is only its place until an action asks for it. */
class SymbolValues {
  readonly #grammar: Grammar;
  readonly #tokens: ReadonlyMap<string, TokenDescription>;
  /** Terminals, and the rules that are only a choice of them. */
  readonly #bare: Set<string>;

  constructor(grammar: Grammar, tokens: ReadonlyMap<string, TokenDescription>) {
    this.#grammar = grammar;
    this.#tokens = tokens;
    this.#bare = new Set(tokens.keys());
    for (const [name, type] of grammar.types) {
      const isToken = ({ symbols, value }: Production): boolean =>
        value.kind === 'symbol' && symbols.length === 1 && tokens.has(symbols[0]) && this.typeOf(symbols[0]) === type;
      if (grammar.productions.every((production) => production.name !== name || isToken(production)))
        this.#bare.add(name);
    }
  }

  typeOf(symbol: string): string {
    const value = this.#tokens.get(symbol)?.value;
    return this.#grammar.types.get(symbol) ?? (value ? `Piece<${value}>` : 'Loc');
  }

  /** Whether the production's value already stands where its result belongs. */
  passesOn({ name, symbols, value }: Production): boolean {
    if (value.kind === 'none') return this.typeOf(name) === VOID;
    return value.kind === 'symbol' && value.index === 0 && this.#bare.has(symbols[0]) === this.#bare.has(name);
  }

  read(symbol: string, index: number): string {
    const at = index === 0 ? '$at' : `$at + ${index}`;
    const type = this.typeOf(symbol);
    if (!this.#bare.has(symbol)) return `$values[${at}] as ${type}`;
    return type === 'Loc' ? `$locAt(${at})` : `$pieceAt($values, ${at}) as ${type}`;
  }
}

/** An expression for `value`, after adding to `lines` the statements that it needs. */
function evaluate(
  value: Value,
  production: Production,
  symbols: SymbolValues,
  lines: string[],
  nested = false,
): string {
  if (value.kind === 'none') return 'null';
  if (value.kind === 'symbol') return symbols.read(production.symbols[value.index], value.index);
  const { bindings, parserName, expression, where, file } = value.action;
  const declarations = value.args.flatMap((arg, i) => {
    // An inlined action runs even if nothing reads its value.
    const code = bindings[i] || arg.kind === 'action' ? evaluate(arg, production, symbols, lines, true) : null;
    return bindings[i] ? [`const ${bindings[i]} = ${code}; // ${where}`] : [];
  });
  if (parserName) declarations.push(`const ${parserName} = $parser;`);
  const oneLine = expression.replaceAll(/\s*\n\s*/g, ' ');
  if (!nested) {
    lines.push(...declarations);
    return oneLine;
  }
  if (!production.where.startsWith(`${file}:`)) {
    throw new GrammarError(
      production.where,
      `The inline rule at ${where} has an action, so only its own file can use it. Move it here, or drop \`inline\`.`,
    );
  }
  const result = `$${lines.length}`;
  lines.push(
    `let ${result}: ${value.type === VOID ? 'unknown' : value.type};`,
    '{',
    ...[...declarations, `${result} = ${oneLine}; // ${where}`].map((line) => `  ${line}`),
    '}',
  );
  return result;
}

/** A production without a function still has its type checked, in code that compiles to nothing. */
function addTypeCheck(production: Production, type: string, symbols: SymbolValues, known: Map<string, string>): void {
  if (type === VOID) return;
  const given = symbols.typeOf(production.symbols[0]);
  if (given !== type) known.set(`type Check${known.size} = Fits<${given}, ${type}>; // ${production.where}`, '');
}

/** The preamble, with its paths made right for generated/actions/. */
function imports(preamble: string): string {
  return parseTypeScript(preamble)
    .getStatements()
    .map((statement) => {
      const declaration = statement.asKind(SyntaxKind.ImportDeclaration);
      const specifier = declaration?.getModuleSpecifierValue();
      if (specifier)
        declaration?.setModuleSpecifier(
          path.posix.relative('generated/actions', path.posix.join('grammar', specifier)),
        );
      return statement.getText();
    })
    .join('\n');
}
