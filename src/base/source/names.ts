// What a name's first character makes it. Beyond ASCII, that depends on the file's encoding.

import { type FileEncoding, UTF_8 } from '../encodings/source-encoding.js';

export function isConstantName(text: string, { capitals }: FileEncoding): boolean {
  return text < '\x80' ? text >= 'A' && text < '[' : capitals?.test(text) === true;
}

/** Whether `text`, which need not come from a name token, could be the name of a local variable. */
export function isLocalName(text: string, declared: FileEncoding = UTF_8): boolean {
  return /^(?!\d)[\w\x80-\uffff]+$/.test(text) && !isConstantName(text, declared);
}
