// What a name's first character makes it. Beyond ASCII, that depends on the file's encoding.

import { type FileEncoding, UTF_8 } from '../encodings/source-encoding.js';

export function isConstantName(text: string, { capitals }: FileEncoding): boolean {
  if (text < '\x80') return text >= 'A' && text < '[';
  return capitals !== null && new RegExp(`^${capitals}`, 'u').test(text);
}

/** Whether `text`, which need not come from a name token, could be the name of a local variable. */
export function isLocalName(text: string, declared: FileEncoding = UTF_8): boolean {
  return /^(?!\d)[\w\x80-\uffff]+$/.test(text) && !isConstantName(text, declared);
}
