// Whether code is wrong only in that it stops too soon, so that a REPL should ask for another line.

import { checkResult } from '../../base/argument-checks/types.js';
import { isTemplate } from '../../base/source/template.js';
import { type Diagnostic, type ParserResult, parse } from '../../index.js';

/** The errors of a literal or a `=begin` that is still open where the input ends. */
const LEFT_OPEN: ReadonlySet<Diagnostic['message']['type']> = new Set([
  'UnterminatedString',
  'UnterminatedRegexp',
  'UnterminatedList',
  'UnterminatedHeredoc',
  'UnterminatedQuotedString',
  'EmbeddedDocumentMeetsEof',
]);

/** True if the code has an error, and its only fault is that it ends too soon: `def go`, `1 +` or `"Hello`. */
export function is_continuable(result: ParserResult): boolean {
  checkResult(result);
  const errors = errorsOf(withoutRecovery(result));
  return errors.length > 0 && errors.every((error) => endsTooSoon(error, result.input.length));
}

/** Recovery guesses where an open heredoc was meant to end, and then finds errors in its text. */
function withoutRecovery(result: ParserResult): ParserResult {
  if (result.ast === null || errorsOf(result).length === 0 || isTemplate(result)) return result;
  const { input, ruby_version, locals } = result;
  return parse(input, { ruby_version, locals, custom_decoder: (_, decoded) => decoded });
}

function errorsOf({ diagnostics }: ParserResult): Diagnostic[] {
  return diagnostics.filter(({ level }) => level === 'error');
}

function endsTooSoon({ message, loc }: Diagnostic, inputLength: number): boolean {
  if (message.type !== 'UnexpectedToken') return LEFT_OPEN.has(message.type);
  // `total \`, from a reader that drops the line break.
  if (message.token_name === 'tBACKSLASH') return loc.end === inputLength;
  // An end that has a width is a mark, such as `__END__`, and no line after it would be read.
  return message.token_name === 'EOF' && loc.begin === loc.end;
}
