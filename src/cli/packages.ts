// The CommonJS packages that the command needs, loaded at their first use.

import { createRequire } from 'node:module';
import type ignore from 'ignore';
import type picomatch from 'picomatch';

interface Packages {
  ignore: typeof ignore;
  picomatch: typeof picomatch;
  'ruby-syntax/package.json': { version: string };
}

export const loadPackage: <Name extends keyof Packages>(name: Name) => Packages[Name] = createRequire(__filename);
