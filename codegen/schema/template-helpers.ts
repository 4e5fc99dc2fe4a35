// What the templates in codegen/templates/ can call: the spelling of names, types and text in TypeScript and Markdown.

import type { FieldSchema } from './class-schema.js';

/** Control characters other than the line feed, and Latin-1's upper half: no page can show them as the bytes they are. */
const UNPRINTABLE = /[^\n -~\u0100-\uffff]/g;

function inlineCode(text: string): string {
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

function sample(value: unknown): string {
  if (Array.isArray(value)) return value.map(sample).join(', ') || 'none';
  if (typeof value !== 'string') return String(value);
  return inlineCode(/^$|^\s|\s$|\n/.test(value) ? JSON.stringify(value) : value);
}

export const templateHelpers = {
  /** A field may be named by a reserved word, such as `else`; a parameter may not. */
  parameter: (name: string): string => `${name}_`,
  typescript: (type: string): string => (type === 'byte' ? 'number' : type),
  jsdoc: (text: string): string => `/** ${text.trim().replaceAll('*/', '*\\/')} */`,
  childFields: (fields: FieldSchema[]): FieldSchema[] => fields.filter(({ type }) => type.startsWith('Node')),
  isList: (type: string): boolean => type.endsWith('[]'),
  anchor: (heading: string): string => heading.toLowerCase(),
  cell: (text: string): string => text.replaceAll('|', '\\|'),
  sample,
  outline: (text: string): string => text.replace(/\{\{[#/]if.*?\}\}/g, '').replace(/\{(\{\w+\})\}/g, '$1'),
  listing: (ruby: string): string =>
    ruby.trimEnd().replace(UNPRINTABLE, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`),
};
