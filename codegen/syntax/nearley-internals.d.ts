// The parts of nearley's compiler that have no published types.

declare module 'nearley/lib/nearley-language-bootstrapped.js' {
  import type { Token } from 'moo';
  import type { CompiledRules, Lexer } from 'nearley';

  const language: CompiledRules & { Lexer: Lexer & Iterable<Token> };
  export default language;
}

declare module 'nearley/lib/compile.js' {
  export interface Expression<Postprocess> {
    tokens: unknown[];
    postprocess?: Postprocess;
  }

  export interface Statement<Postprocess> {
    name?: string;
    rules?: Expression<Postprocess>[];
    macro?: string;
    exprs?: Expression<Postprocess>[];
    body?: string;
    include?: string;
  }

  export interface Rule<Postprocess> {
    name: string;
    symbols: (string | { token?: string })[];
    postprocess?: Postprocess | string | { builtin: string };
  }

  export default function compile<Postprocess>(
    statements: Statement<Postprocess>[],
    options: object,
  ): { rules: Rule<Postprocess>[] };
}
