// `npm run generate`: rewrites everything that is made from grammar/.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { generatePropertyFilter } from './regexp-properties.js';
import { generateSchemaFiles } from './schema/generate.js';

for (const [path, content] of [...generateSchemaFiles('.'), ...generatePropertyFilter('.')]) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
