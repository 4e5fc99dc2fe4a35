// Lint rules on variables, values and warnings.

import type { Diagnostic, Loc, Node, ParserResult } from 'ruby-syntax';
import {
  constant_name,
  type Reference,
  type Scope,
  type ScopeKind,
  type Scopes,
  scopes_of,
  type Value,
  type Variable,
  type VariableKind,
  value_of,
  warnings,
  warnings_of,
} from 'ruby-syntax/analysis';

export function unread(results: ParserResult[]): [string, VariableKind, ScopeKind, Loc | undefined][] {
  const variables: Variable[] = results.map(scopes_of).flatMap((scopes) => scopes.variables);
  return variables
    .filter(({ reads, writes, shadows }) => reads.length < writes.length || shadows !== null)
    .map(({ name, kind, scope, declaration }) => [name, kind, scope.kind, declaration?.loc]);
}

export function uses(scopes: Scopes, node: Node): (Loc | Node)[] {
  const variable: Variable | null = scopes.variable_of(node) ?? scopes.variable_at(0);
  return variable?.references.map(({ node, shorthand }: Reference) => shorthand ?? node) ?? [];
}

export function around(scopes: Scopes, node: Node): (string | null)[] {
  const all: Scope[] = [...scopes.all, ...scopes.root.children, scopes.scope_of(node).parent ?? scopes.scope_at(0)];
  return all.map((scope) => scope.namespace ?? constant_name(scope.node));
}

export function values(list: Node[]): [(Value | undefined)[], (string | null)[], Value | undefined] {
  return [list.map(value_of), list.map(constant_name), value_of(list.at(0) ?? null)];
}

export function size(value: Value): number {
  if (value instanceof Map) return value.size;
  if (Array.isArray(value)) return value.length;
  const scalar: number | bigint | string | boolean | null = value;
  return String(scalar).length;
}

export function unused(results: ParserResult[]): Diagnostic[] {
  return results.flatMap(warnings_of).filter(({ message }) => message instanceof warnings.UnusedVariable);
}
