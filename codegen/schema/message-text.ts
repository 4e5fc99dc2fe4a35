// Turns the `text` of a diagnostic into a template literal, so that no template engine is needed at run time.

import type { FieldSchema } from './class-schema.js';
import type { YamlEntry } from './yaml-entry.js';

/** The function of src/base/diagnostics/wording.ts that prints a type, where plain interpolation would not do. */
const PRINTERS: Record<string, string> = { byte: 'character', 'string[]': 'alternatives' };

export function compileText(entry: YamlEntry, fields: FieldSchema[]): string {
  function printable(name: string): FieldSchema {
    const field = fields.find((each) => each.name === name);
    if (!field) entry.fail(`The text uses \`${name}\`, which is not a field. Add it under \`fields\`.`);
    if (field.type.startsWith('Loc')) entry.fail(`A location cannot be printed. Take \`${name}\` out of the text.`);
    return field;
  }

  function value(name: string): string {
    const printer = PRINTERS[printable(name).type];
    return printer ? `wording.${printer}(this.${name})` : `this.${name}`;
  }

  const body = entry
    .text()
    .replace(/[\\`]|\$(?=\{)/g, '\\$&')
    .replace(/\{\{#if (\w+)\}\}(.*?)\{\{\/if\}\}/g, (_, name: string, part: string) => {
      if (!printable(name).type.startsWith('string')) entry.fail(`{{#if}} tests only text or a list, not \`${name}\`.`);
      return `\${this.${name}.length > 0 ? \`${part}\` : ''}`;
    })
    .replace(/\{\{(\w+)\}\}/g, (_, name: string) => `\${${value(name)}}`);
  if (body.includes('{{')) entry.fail('The text has a stray `{{`. Write {{field}} or {{#if field}}...{{/if}}.');
  return `\`${body}\``;
}
