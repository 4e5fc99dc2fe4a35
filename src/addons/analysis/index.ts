// The entry point `ruby-syntax/analysis`: what code means, worked out from the public tree.

export * as warnings from '../../../generated/warnings.js';
export { constant_name } from './constants.js';
export { is_continuable } from './continuable.js';
export { type Scopes, scopes_of } from './scopes.js';
export { type Value, value_of } from './values.js';
export type { Reference, Scope, ScopeKind, Variable, VariableKind } from './variables.js';
export { type WarningsVisitor, warnings_of, warnings_visitor } from './warnings/all.js';
