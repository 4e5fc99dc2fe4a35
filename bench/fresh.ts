// Run by child.ts: loads one parser and parses some sources, as a short script would. Prints the milliseconds.

import { readFileSync } from 'node:fs';
import { contenders } from './contenders.js';

const { name, sources }: { name: string; sources: string[] } = JSON.parse(readFileSync(0, 'utf8'));
const start = performance.now();
const parse = await contenders[name]();
for (const source of sources) parse(source);
console.log(performance.now() - start);
