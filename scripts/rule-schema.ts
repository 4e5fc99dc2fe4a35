// The JSON Schema of rule files, with which editors complete and check them. The keys and the choices are those that
// `Rules` reads, so a key without an entry here does not compile.

import { ALSO_NAMES } from '../src/addons/search/also.js';
import type { EXAMPLE_KEYS } from '../src/addons/search/rules/examples.js';
import type { PATH_KEYS } from '../src/addons/search/rules/globs.js';
import type { CONDITION_KEYS_1, RULE_KEYS_1 } from '../src/addons/search/rules/migration.js';
import type { ConditionKey } from '../src/addons/search/rules/parts.js';
import { type RULE_KEYS, SEVERITIES } from '../src/addons/search/rules/rule.js';
import type { FILE_KEYS } from '../src/addons/search/rules/rule-file.js';
import { CASES, SPELLINGS, type TRANSFORM_KEYS } from '../src/addons/search/rules/transform.js';
import { node_groups, nodes } from '../src/index.js';

type Schema = Readonly<Record<string, unknown>>;
type Keys<List extends readonly string[]> = Readonly<Record<List[number], Schema>>;

/** The command reads every plain value as text, so `pattern: true` is fine. An editor's YAML does not. */
const TEXT: Schema = { type: ['string', 'number', 'boolean'] };

const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const doc = (description: string, schema: Schema): Schema => ({ description, ...schema });
const listOf = (items: Schema, minItems = 1): Schema => ({ type: 'array', items, minItems });
const oneOrMore = (item: Schema, minItems = 1): Schema => ({ anyOf: [item, listOf(item, minItems)] });

function mapping(properties: Record<string, Schema>, ...required: string[]): Schema {
  return { type: 'object', properties, required, minProperties: 1, additionalProperties: false };
}

function byHole(value: Schema): Schema {
  const propertyNames = { pattern: '^\\$*[A-Z][A-Z0-9_]*$' };
  return { type: 'object', propertyNames, additionalProperties: value, minProperties: 1 };
}

const CONDITIONS = oneOrMore({ anyOf: [TEXT, ref('condition')] });

const CONDITION: Keys<ConditionKey[]> = {
  pattern: doc('Ruby with holes: $NAME is one node or name, and $$$NAME any number.', oneOrMore(TEXT)),
  type: doc('The code is this node or group.', oneOrMore(ref('type'))),
  text: doc('Its source contains this regular expression, written without slashes.', oneOrMore(TEXT)),
  where: doc('A condition for each hole that it names.', byHole(CONDITIONS)),
  not: doc('The code fails this condition.', CONDITIONS),
  inside: doc('Such a node is around the code. $MATCH stands for the match.', CONDITIONS),
  not_inside: doc('No such node is around the code. $MATCH stands for the match.', CONDITIONS),
  has: doc('The code is or holds such a node.', CONDITIONS),
  not_has: doc('The code neither is nor holds such a node.', CONDITIONS),
};

const PATHS: Keys<typeof PATH_KEYS> = {
  paths: doc("Only these files and folders: globs from the repository's root.", oneOrMore(TEXT)),
  not_paths: doc("Not these files and folders: globs from the repository's root.", oneOrMore(TEXT, 0)),
};

const TRANSFORM: Keys<typeof TRANSFORM_KEYS> = {
  from: doc('The hole whose text it takes.', TEXT),
  replace: doc('A regular expression.', TEXT),
  with: doc('What each match of `replace` becomes; $1 is its first group.', TEXT),
  case: doc('The case of the new text.', { enum: Object.keys(CASES) }),
  as: doc('How the new text is written; by default as a name.', { enum: Object.keys(SPELLINGS) }),
};

const EXAMPLES: Keys<typeof EXAMPLE_KEYS> = {
  good: doc('Code in which the rule finds nothing.', oneOrMore(TEXT, 0)),
  bad: doc('Code in which it finds something.', oneOrMore(TEXT, 0)),
  fixed: doc('Code, and what the rewrite makes of it.', { type: 'object', additionalProperties: TEXT }),
};

const RULE: Keys<typeof RULE_KEYS> = {
  name: doc('Shown with each match, and named by --rule and ruby-syntax:disable.', TEXT),
  ...CONDITION,
  also: doc('Other spellings that the patterns match.', oneOrMore({ enum: ALSO_NAMES }, 0)),
  transform: doc(
    'New holes, each made from the text of another.',
    byHole({ ...mapping(TRANSFORM, 'from'), dependencies: { replace: ['with'], with: ['replace'] } }),
  ),
  rewrite: doc("Ruby with the pattern's holes, to put in the place of a match. '' removes it.", TEXT),
  message: doc('Shown with each match. A hole in it stands for its text.', TEXT),
  severity: doc('An error gives `check` the exit status 1.', { enum: SEVERITIES }),
  ...PATHS,
  examples: doc('What `ruby-syntax test-rules` tries.', mapping(EXAMPLES)),
};

const FILE: Keys<typeof FILE_KEYS> = {
  version: doc('The version of this format.', { enum: [2, '2'] }),
  ...PATHS,
  rules: doc('They run in order, each on the outcome of those before it.', listOf(mapping(RULE, 'pattern'))),
};

const CONDITION_1: Keys<typeof CONDITION_KEYS_1> = {
  type: CONDITION.type,
  text: TEXT,
  pattern: CONDITION.pattern,
  not: ref('condition_1'),
};

const RULE_1: Keys<typeof RULE_KEYS_1> = {
  name: RULE.name,
  pattern: RULE.pattern,
  where: byHole(ref('condition_1')),
  inside: oneOrMore(TEXT),
  not_inside: oneOrMore(TEXT),
  rewrite: RULE.rewrite,
  message: TEXT,
};

export const RULE_SCHEMA: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'A rule file of ruby-syntax',
  anyOf: [mapping(FILE, 'version', 'rules'), doc('A bare list is version 1.', listOf(mapping(RULE_1, 'pattern')))],
  definitions: {
    type: { enum: [...Object.keys(nodes), ...Object.keys(node_groups)] },
    condition: mapping(CONDITION),
    condition_1: mapping(CONDITION_1),
  },
};
