// How the command fails: the exit status, and errors that are the user's to mend rather than a stack trace.

import { getSystemErrorMap } from 'node:util';

export const Status = { success: 0, badRuby: 1, noMatch: 1, failedExample: 1, failure: 2 } as const;

/** The worst outcome of a run is its exit status. */
export function raiseStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? Status.success), status);
}

/** A wrong call, or a path that cannot be used. Its message is all that the user sees. */
export class Failure extends Error {}

/** Why something failed, in words: "no such file or directory", without the error code and system call. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (hasCode(error, 'EISDIR')) return 'it is a directory';
  const system = 'errno' in error && typeof error.errno === 'number' && getSystemErrorMap().get(error.errno);
  return system ? system[1] : error.message;
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && 'code' in error && error.code === code;
}
