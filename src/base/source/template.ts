// What the core and the other entry points know of an ERB template. `src/addons/erb/` reads one.

import type { Loc } from './loc.js';

export type TagKind = 'code' | 'output' | 'comment';

/** A `<% code %>`, an `<%= output %>` or a `<%# comment %>`. */
export interface Tag {
  readonly kind: TagKind;
  /** From `<%` to `%>`, both included. */
  readonly loc: Loc;
  /** What is between the marks, with its white space: without the `<%-` and `-%>` of `<%- save -%>`. */
  readonly code_l: Loc;
}

export interface Template {
  /** In source order. */
  readonly tags: readonly Tag[];
  /** The text that is printed, in source order. The white space around a tag that is alone on its line is none. */
  readonly texts: readonly Loc[];
}

/** The method that a template stands for. */
export interface MethodBody {
  /** As long as the template, and with its code at the same offsets. */
  readonly ruby: Uint8Array;
  readonly locals: readonly string[];
  /** Whether it has a `**` without a name, which a call can pass on. */
  readonly takesKeywords: boolean;
}

/** Gets a template in UTF-8, and also as a string with one character for each byte. */
export type Translator = (bytes: Uint8Array, text: string) => MethodBody;

/** Whether `result` comes from `parse_erb`. Not by `instanceof`, which would take that entry point along. */
export function isTemplate<Result extends object>(result: Result): result is Result & Template {
  return 'tags' in result && 'texts' in result;
}
