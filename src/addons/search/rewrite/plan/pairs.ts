// A key and its `:` or `=>` must fit each other, so the file's spelling of a pair stays only as a whole.

import type { Replacement } from '../replacement.js';
import { isSpeltAlike } from './comparison.js';
import type { Versions } from './slots.js';
import { nameOf, symbolIn } from './spelling.js';
import type { Exceptions } from './tokens.js';

/** Adds the exceptions for a pair. Returns whether its key must be spelled anew, as from `:size =>` to `size:`. */
export function exceptPair(replacement: Replacement, versions: Versions, exceptions: Exceptions): boolean {
  const { template, pattern, file } = versions;
  const [templateKey, patternKey, fileKey] = [template.term('key'), pattern.term('key'), file.term('key')];
  if (!templateKey || !patternKey || !fileKey) return false;

  // `ttl: $V` to `expires: $V` makes `:expires => 1` of `:ttl => 1`.
  const staysSymbol = templateKey.kind === 'Sym' && replacement.comparison.editOf(templateKey) === patternKey;
  const keepsSpelling =
    template.text('operator_l') === pattern.text('operator_l') &&
    (staysSymbol || isSpeltAlike(templateKey, patternKey));
  if (!keepsSpelling) exceptions.set('operator_l', 'from template');
  const takesOperator = !keepsSpelling || replacement.style.respelling === 'all';
  const isKeyNew = takesOperator && template.text('operator_l') !== file.text('operator_l');

  // `{ size: }` stays short while its key and its value stay.
  const [templateValue, patternValue] = [template.term('value'), pattern.term('value')];
  const keepsValue = templateValue && patternValue && isSpeltAlike(templateValue, patternValue);
  const keepsKey = !isKeyNew && symbolIn(templateKey, replacement.found) === nameOf(fileKey);
  if (!file.has('value') && keepsKey && keepsValue) exceptions.set('value', 'left out');
  return isKeyNew;
}
