// A pattern, a template or one statement of a file is cut off from what surrounds it. Ruby refuses some code for its
// surroundings alone: `foo(&)` outside a method that takes a block, `in ^x` where no `x` is in sight.

import type { Diagnostic, Message } from '../../index.js';

const ABOUT_SURROUNDINGS: ReadonlySet<Message['type']> = new Set([
  'NoAnonymousBlockarg',
  'NoAnonymousRestarg',
  'NoAnonymousKwrestarg',
  'NoSuchLocalVariable',
  'InvalidJump',
]);

export function isError({ level }: Diagnostic): boolean {
  return level === 'error';
}

/** Whether it is an error wherever the code stands. */
export function isErrorAnywhere(diagnostic: Diagnostic): boolean {
  const { message } = diagnostic;
  const isForwarding =
    message.type === 'UnexpectedToken' && message.token_name === 'tBDOT3' && message.expected.length === 0;
  return isError(diagnostic) && !isForwarding && !ABOUT_SURROUNDINGS.has(message.type);
}
