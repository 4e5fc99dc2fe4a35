// A magic comment counts only in its place. Without the `require` above it, `# frozen_string_literal: true` wakes up.

import type { MagicComment, ParserResult } from '../../../../index.js';
import type { File } from '../file.js';
import type { Change } from './change.js';

/** `result` is the new text of the whole file. */
export function changesOfMagicComments(file: File, result: ParserResult): Change[] {
  const { result: old } = file.code;
  if (result.ast === null) return [];
  const [before, after] = [settingsOf(old), settingsOf(result)];
  // One that the template brings is asked for, so only those of the file are looked at.
  const reasons = old.magic_comments
    .filter((comment) => before.has(settingOf(old, comment)) !== after.has(settingOf(old, comment)))
    .map((comment) => {
      const line = file.lineOf(comment.key_l.begin);
      return `the magic comment \`${settingOf(old, comment)}\` on line ${line} would have another effect`;
    });
  if (old.encoding !== result.encoding)
    reasons.push(`a magic comment would change the file's encoding from ${old.encoding} to ${result.encoding}`);
  return reasons.map((reason) => ({ reason, places: [], culprit: null }));
}

/** `frozen_string_literal` counts only above the first code. */
function settingsOf(result: ParserResult): Set<string> {
  const firstCode = result.ast?.expression_l.begin ?? result.input.length;
  const counts = ({ kind, key_l }: MagicComment): boolean =>
    kind !== 'frozen_string_literal' || key_l.begin < firstCode;
  return new Set(result.magic_comments.filter(counts).map((comment) => settingOf(result, comment)));
}

function settingOf({ source }: ParserResult, { key_l, value_l }: MagicComment): string {
  return `${source.text(key_l)}: ${source.text(value_l)}`;
}
