// The parts of nearley's compiler that have no published types.

declare module 'nearley/lib/nearley-language-bootstrapped.js' {
  import type { Token } from 'moo';
  import type { CompiledRules, Lexer } from 'nearley';

  const language: CompiledRules & { Lexer: Lexer & Iterable<Token> };
  export default language;
}

declare module 'nearley/lib/compile.js' {
  /** A symbol as it is written. A string names a rule. */
  export type Term =
    | string
    | RegExp
    | { literal: string }
    | { token: string }
    | { mixin: string }
    | { subexpression: Expression<unknown>[] }
    | { ebnf: Term; modifier: string }
    | { macrocall: string; args: Expression<unknown>[] };

  export interface Expression<Postprocess> {
    tokens: Term[];
    postprocess?: Postprocess;
  }

  export interface Statement<Postprocess> {
    name?: string;
    rules?: Expression<Postprocess>[];
    macro?: string;
    args?: string[];
    exprs?: Expression<Postprocess>[];
    body?: string;
    include?: string;
  }

  export interface Rule<Postprocess> {
    name: string;
    symbols: (string | { token: string })[];
    postprocess?: Postprocess | { builtin: string };
  }

  export default function compile<Postprocess>(
    statements: Statement<Postprocess>[],
    options: object,
  ): { rules: Rule<Postprocess>[] };
}
