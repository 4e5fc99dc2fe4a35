// Every name that the npm package lib-ruby-parser exports.

import * as messages from '../../../generated/compat-messages.js';
import * as nodes from '../../../generated/compat-nodes.js';
import { id_to_name, name_to_id } from './tokens.js';

export {
  Comment,
  DecodedInput,
  Diagnostic,
  Loc,
  MagicComment,
  Message,
  Node,
  ParserResult,
  SourceLine,
  Token,
} from './classes.js';
export { type Decode, parse } from './parse.js';
export { messages, nodes };
export const tokens = { name_to_id, id_to_name };

// Programs tell nodes apart by `constructor.name`, and a bundler renames a class such as `Array`.
for (const [name, named] of [...Object.entries(nodes), ...Object.entries(messages)]) {
  Object.defineProperty(named, 'name', { value: name });
}
