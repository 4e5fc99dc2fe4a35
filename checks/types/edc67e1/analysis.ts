// A check of the files that a project requires, whatever their encoding.

import { type Diagnostic, find_all, type ParserResult } from 'ruby-syntax';
import { type Scopes, scopes_of, type Value, value_of, warnings_of } from 'ruby-syntax/analysis';

export function required(result: ParserResult): (Value | undefined)[] {
  const calls = find_all(result.ast, 'Send').filter(({ method_name }) => method_name === 'require');
  return calls.map(({ args }) => value_of(args.at(0), result));
}

export function analysed(results: ParserResult[]): [Scopes[], Diagnostic[]] {
  return [results.map(scopes_of), results.flatMap(warnings_of)];
}
