// What this release added.

import { OutlineTooLarge } from 'ruby-syntax/kuniri';

export function limitOf(error: unknown): number | null {
  return error instanceof OutlineTooLarge ? error.limit : null;
}
