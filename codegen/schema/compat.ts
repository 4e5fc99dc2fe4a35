// The nodes and messages as the npm package lib-ruby-parser spells them, for `ruby-syntax/compat`.

import type { ClassSchema, FieldSchema } from './class-schema.js';

/** That package names each field as its constructor's parameter, so a reserved word gets an underscore. */
const RESERVED_WORDS = ['const', 'default', 'else', 'var'];

/** What we have added to that package's classes. */
const ADDED_FIELDS: Record<string, string[]> = {
  UnexpectedToken: ['found', 'expected', 'opener'],
  UnterminatedList: ['opener'],
  UnterminatedRegexp: ['opener'],
  UnterminatedString: ['opener'],
};

interface CompatField extends FieldSchema {
  /** The field's name in our own class. */
  ownName: string;
}

export function toCompat(schema: ClassSchema<FieldSchema>): ClassSchema<CompatField> {
  const fields = schema.fields
    .filter(({ name }) => !ADDED_FIELDS[schema.name]?.includes(name))
    .map((field) => ({
      ...field,
      name: RESERVED_WORDS.includes(field.name) ? `${field.name}_` : field.name,
      ownName: field.name,
    }));
  return { ...schema, fields };
}

/** A TypeScript expression for the value of `field` in a copy of `from`. */
export function copiedField({ type, ownName }: CompatField): string {
  const value = `from.${ownName}`;
  if (type === 'Node[]') return `${value}.map(copyOf)`;
  if (type === 'Uint8Array') return `${value}.slice()`;
  const copier = type.startsWith('Node') ? 'copyOf' : type.startsWith('Loc') ? 'copyLoc' : undefined;
  if (copier === undefined) return value;
  return type.endsWith('| null') ? `${value} && ${copier}(${value})` : `${copier}(${value})`;
}
