// A small language laid out like this repository, so that a test of the generator takes milliseconds.

import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../codegen/generate.js';
import { GrammarError } from '../../codegen/grammar-error.js';

const FILES: Record<string, string> = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json':
    '{ "compilerOptions": { "strict": true, "noEmit": true, "types": [] }, "include": ["generated/actions"] }',
  'grammar/ruby.ne': `@{%
import { type Fits, Loc, type Parser } from '../src/parser/builders/values.js';
%}

#: number
program -> sum

@include "sums.ne"

#: left tPLUS
`,
  'grammar/sums.ne': `@{% import { add } from '../src/parser/builders/values.js'; %}

#: number
enclosed[Inner] -> %tLPAREN $Inner %tRPAREN {% ([_, inner, __]) => inner %}

#: number
sum ->
    term
  | sum %tPLUS sum {% ([left, _, right]) => add(left, right) %}

#: number
term ->
    %tINTEGER {% ([digits]) => digits.end %}
  | %kNIL {% () => 0 %}
  | enclosed[sum]
`,
  'grammar/lexemes.ts': `export const lexemes = {
  patterns: {
    integer: /[0-9]+/,
    word: /[a-z]+/,
  },
  keywords: ['nil'],
  punctuation: ['+', '(', ')'],
};
`,
  'grammar/readings.ts': `const Mode = { Operand: 1 };
export const readings = {
  integer: [{ token: 'tINTEGER', by: 'number' }],
  word: [{ token: 'kNIL', warning: ['Odd', 1] }],
  nil: [{ token: 'kNIL' }],
  '+': [{ token: 'tPLUS', next: Mode.Operand }],
  '(': [{ token: 'tLPAREN' }],
  ')': [{ token: 'tRPAREN' }],
};
`,
  'grammar/tokens.ts': `export const tokens = {
  EOF: { phrase: 'the end', sample: '<end of input>' },
  tINTEGER: { phrase: 'a number', sample: '1' },
};
`,
  'grammar/nodes.yaml':
    'Nil: { doc: Nothing., example: nil, fields: { expression_l: { type: Loc, doc: All., is: nil } } }',
  'grammar/diagnostics.yaml': 'Odd: { doc: Odd., text: odd, example: a, fields: { count: { type: number, doc: N. } } }',
  'grammar/regexp-properties.txt': 'alpha',
  'src/lexer/handlers.ts': "export { number } from './numbers.js';",
  'src/parser/stack.ts': 'export const locAt = (at: number) => ({ begin: at, end: at }), pieceAt = null;',
  'src/parser/builders/values.ts': `export type Parser = object;
export type Fits<Given extends Declared, Declared> = Given;
export class Loc { constructor(readonly begin: number, readonly end: number) {} }
export const add = (left: number, right: number): number => left + right;
`,
};

/** uvu sets FORCE_COLOR, of which Node warns if NO_COLOR is set too. */
export const WITH_TSX: readonly string[] = ['--no-warnings', '--import', 'tsx'];

export class Project {
  readonly root: string = mkdtempSync(path.join(tmpdir(), 'ruby-syntax-'));

  path(file: string): string {
    return path.join(this.root, file);
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  write(file: string, text: string): void {
    mkdirSync(path.dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), text);
  }

  replace(file: string, right: string, wrong: string): void {
    assert.ok(this.read(file).includes(right), `${file} does not hold ${right}`);
    this.write(
      file,
      this.read(file).replace(right, () => wrong),
    );
  }

  run(script: string, ...args: string[]): SpawnSyncReturns<string> {
    return spawnSync(process.execPath, [...WITH_TSX, script, ...args], { cwd: this.root, encoding: 'utf8' });
  }

  /** Why generation fails. */
  async refusal(): Promise<GrammarError> {
    const outcome = await generate(this.root).catch((error: unknown) => error);
    if (outcome instanceof GrammarError) return outcome;
    throw outcome instanceof Error ? outcome : new Error('the generator accepts it');
  }
}

/** Runs `use` on a folder that has only this repository's node_modules, and removes it. */
export async function inEmptyProject(use: (project: Project) => unknown): Promise<void> {
  const project = new Project();
  try {
    symlinkSync(path.resolve('node_modules'), project.path('node_modules'), 'junction');
    await use(project);
  } finally {
    rmSync(project.root, { recursive: true });
  }
}

export function inSmallProject(use: (project: Project) => unknown): Promise<void> {
  return inEmptyProject((project) => {
    for (const [file, text] of Object.entries(FILES)) project.write(file, text);
    return use(project);
  });
}

/** `place` is a line of the edited file, or a place in another. */
export type Mistake = [right: string, wrong: string, place: number | string, cure: RegExp];

export function testMistakes(file: string, mistakes: readonly Mistake[]): void {
  for (const [right, wrong, place, cure] of mistakes) {
    test(`${file}: ${JSON.stringify(wrong.slice(0, 60))} for ${JSON.stringify(right)}`, () =>
      inSmallProject(async (project) => {
        project.replace(`grammar/${file}`, right, wrong);
        const { where, message } = await project.refusal();
        assert.match(message, cure, message);
        assert.is(where, typeof place === 'number' ? `grammar/${file}:${place}` : `grammar/${place}`, message);
      }));
  }
}
