// The findings and the fix of a rule file, as `search --rules` would give them, and what is wrong with the file itself.

import type { RewriteFinding, Rules } from '../../src/addons/search/index.js';
import { type RuleText, RuleTextError, readRuleText } from '../../src/cli/rules/rule-text.js';
import type { RubyVersion } from '../../src/index.js';
import { counted } from '../wording.js';
import type { Remark } from './protocol.js';
import {
  type Hit,
  isBroken,
  NO_SEARCH,
  NOT_REWRITTEN,
  noMatch,
  type Parsed,
  previewOf,
  type Search,
  withRemark,
} from './search.js';

/** A rule without a name is called by its file and line. */
const FILE_NAME = 'rules.yml';

interface Reading {
  /** Null if the file has a mistake. */
  readonly rules: Rules | null;
  readonly remarks: Remark[];
}

/** Typing in the Ruby does not read the rules and try their examples again. */
let last: { text: string; version: RubyVersion; reading: Reading } | undefined;

export function searchByRules({ code, result }: Parsed, text: string): Search {
  if (text.trim() === '') return NO_SEARCH;
  const version = result.ruby_version;
  if (last?.text !== text || last.version !== version) last = { text, version, reading: read(text, version) };
  const { rules, remarks } = last.reading;
  if (rules === null) return { ...NO_SEARCH, remarks };

  const { findings, text: after } = rules.rewrite(result);
  const slips = findings.length === 0 ? noMatch(rules.hint ?? rules.near_miss(result)) : [];
  const found: Search = { hits: findings.map(hitOf), remarks: [...remarks, ...slips], preview: null };
  if (!rules.rewrites) return found;
  if (isBroken(result)) return withRemark(found, NOT_REWRITTEN);
  const rewritten = findings.filter((finding) => finding.rewritten).length;
  const skipped = findings.filter((finding) => finding.skipped !== null).length;
  return { ...found, preview: previewOf(code, after, rewritten, skipped) };
}

function read(text: string, ruby_version: RubyVersion): Reading {
  try {
    const file = readRuleText(text, { file: FILE_NAME, ruby_version });
    const notes = file.notes.map(({ line, message }): Remark => ({ level: 'warning', text: message, line }));
    return { rules: file.rules, remarks: [...notes, ...tryExamples(file)] };
  } catch (error) {
    if (!(error instanceof RuleTextError)) throw error;
    return { rules: null, remarks: [{ level: 'error', text: error.message, line: error.line }] };
  }
}

function tryExamples({ rules, lineOf }: RuleText): Remark[] {
  const results = rules.test_examples();
  const failures = results.flatMap(({ path, failure }): Remark | [] =>
    failure === null ? [] : { level: 'error', text: failure, line: lineOf(path) },
  );
  if (failures.length > 0 || results.length === 0) return failures;
  return [{ level: 'valid', text: `${counted(results.length, 'example holds', 'examples hold')}.` }];
}

/** A later rule matches what the earlier ones have written, so its places are traced back. */
function hitOf({ loc, original_loc, match, skipped, rule, message, severity }: RewriteFinding): Hit {
  return {
    loc,
    nodeType: match.node.type,
    captures: Object.entries(match.captures).map(([name, capture]) => [name, capture.loc && original_loc(capture.loc)]),
    skipped,
    finding: { rule, message, severity },
  };
}
