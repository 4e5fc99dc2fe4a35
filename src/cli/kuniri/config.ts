// `.kuniri.yml` says what to export when the command line does not.

import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { Failure, hasCode, reasonOf } from '../failure.js';
import { cannotRead } from '../files/input.js';
import { withHome } from './home.js';

interface Config {
  readonly source: string;
  readonly output: string;
}

const FILE = '.kuniri.yml';

export async function readConfig(): Promise<Config> {
  const text = readText();
  if (text === null) return { source: './', output: './' };
  const settings = await parseYaml(text);
  const [language, source, output] = ['language', 'source', 'output'].map((key) => {
    const value: unknown = settings instanceof Map ? settings.get(key) : undefined;
    if (typeof value === 'string' && value !== '') return value;
    throw new Failure(`${FILE} needs a line "${key}: ..." with one value; its keys are language, source and output`);
  });
  if (language.toLowerCase() !== 'ruby')
    throw new Failure(`${FILE}: the language is ${language}, but only ruby can be read`);
  if (!existsSync(withHome(source))) throw new Failure(`${FILE}: the source ${source} does not exist`);
  return { source: withHome(source), output: withHome(output) };
}

function readText(): string | null {
  let bytes: Buffer;
  try {
    bytes = readFileSync(FILE);
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return null;
    throw new Failure(cannotRead(FILE, error));
  }
  return decode(bytes);
}

/** YAML is UTF-8, or UTF-16, which Windows PowerShell writes: that starts with a byte order mark or has a zero byte. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = /^(?:feff|00)/.test(mark) ? 'UTF-16BE' : /^(?:fffe|..00)/.test(mark) ? 'UTF-16LE' : 'UTF-8';
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  const stray = encoding === 'UTF-8' && isUtf8(bytes) ? -1 : text.search(/[\0\ufffd]/);
  if (stray === -1) return text;
  const line = text.slice(0, stray).split('\n').length;
  throw new Failure(`${FILE} is not in UTF-8: line ${line} has bytes of another encoding; save the file as UTF-8`);
}

/** In the failsafe schema every value is text, so a folder may be called `2024` or `true`. */
async function parseYaml(text: string): Promise<unknown> {
  const { parse } = await import('yaml');
  try {
    return parse(text, { schema: 'failsafe', mapAsMap: true, logLevel: 'error' });
  } catch (error) {
    throw new Failure(`${FILE} is not valid YAML: ${reasonOf(error).split('\n')[0].replace(/:$/, '')}`);
  }
}
