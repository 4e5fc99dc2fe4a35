// The entry point `ruby-syntax/kuniri`: a file's structure as a typed outline, and as Kuniri's XML.

import type { ParserResult } from '../../index.js';
import { to_outline } from './read.js';
import { type KuniriOptions, outline_to_kuniri } from './xml.js';

export { OutlineTooLarge } from './allowance.js';
export { type ClassNames, class_names } from './class-names.js';
export type * from './outline.js';
export { type KuniriOptions, outline_to_kuniri, to_outline };

/** The Kuniri XML document of a parsed file. */
export function to_kuniri(result: ParserResult, options?: KuniriOptions): string {
  return outline_to_kuniri(to_outline(result), options);
}
