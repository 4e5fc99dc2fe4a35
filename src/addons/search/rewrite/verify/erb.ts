// What must hold for an ERB template besides its tree: it prints the same text, and in the method that Rails makes of it,
// each text and each output is still a statement.

import { isBodyField } from '../../../../base/schema/bodies.js';
import type { Template } from '../../../../base/source/template.js';
import { type ParserResult, parse, walk } from '../../../../index.js';
import { methodBodyOf, OUTPUT, TEXT } from '../../../erb/method.js';
import { byteString } from '../../forms.js';

export interface Printing {
  readonly text: string;
  /** How many texts and outputs are a part of other code. */
  readonly swallowedTexts: number;
  readonly swallowedOutputs: number;
}

export function printingOf(result: ParserResult & Template): Printing {
  const { input, texts, ruby_version, locals } = result;
  const source = byteString(input);
  const body = Uint8Array.from(`# encoding: binary\n${methodBodyOf(input, source)}`, (byte) => byte.charCodeAt(0));
  const swallowed: string[] = [];
  walk(parse(body, { ruby_version, locals, recover: true }).ast, {
    Ivasgn({ name }, { parent, field }): void {
      if (parent !== null && !isBodyField(parent, field)) swallowed.push(name);
    },
  });
  return {
    text: texts.map(({ begin, end }) => source.slice(begin, end)).join(''),
    swallowedTexts: swallowed.filter((name) => name === TEXT).length,
    swallowedOutputs: swallowed.filter((name) => name === OUTPUT).length,
  };
}
