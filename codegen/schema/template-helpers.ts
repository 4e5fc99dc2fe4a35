// What the templates in codegen/templates/ can call: the spelling of names, types and text in TypeScript and Markdown.

import { copiedField } from './compat.js';
import { nodeHelpers } from './node-helpers.js';

/** Control characters other than the line feed, and Latin-1's upper half: no page can show them as the bytes they are. */
const UNPRINTABLE = /[^\n -~\u0100-\uffff]/g;

/** Words that can name a field, but not a parameter. */
const RESERVED = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield`.split(/\s+/);

function inlineCode(text: string): string {
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

function sample(value: unknown): string {
  if (Array.isArray(value)) return value.map(sample).join(', ') || 'none';
  if (typeof value !== 'string') return String(value);
  return inlineCode(/^$|^\s|\s$|\n/.test(value) ? JSON.stringify(value) : value);
}

export const templateHelpers = {
  ...nodeHelpers,
  parameter: (name: string): string => (RESERVED.includes(name) ? `${name}_` : name),
  typescript: (type: string): string => (type === 'byte' ? 'number' : type),
  jsdoc: (text: string): string => `/** ${text.trim().replaceAll('*/', '*\\/')} */`,
  anchor: (heading: string): string => heading.toLowerCase(),
  cell: (text: string): string => text.replaceAll('|', '\\|'),
  sample,
  copiedField,
  outline: (text: string): string => text.replace(/\{\{[#/]if.*?\}\}/g, '').replace(/\{(\{\w+\})\}/g, '$1'),
  listing: (ruby: string): string =>
    ruby.trimEnd().replace(UNPRINTABLE, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`),
};
