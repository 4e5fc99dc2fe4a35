// `.kuniri.yml` says what to export when the command line does not.

import { existsSync, readFileSync } from 'node:fs';
import { Failure, hasCode, reasonOf } from '../failure.js';
import { cannotRead } from '../input.js';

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
  if (language !== 'ruby') throw new Failure(`${FILE}: the language is ${language}, but only ruby can be read`);
  if (!existsSync(source)) throw new Failure(`${FILE}: the source ${source} does not exist`);
  return { source, output };
}

/** YAML is UTF-8, or UTF-16 with a byte order mark, which is what Windows PowerShell writes. */
function readText(): string | null {
  try {
    const bytes = readFileSync(FILE);
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return null;
    throw new Failure(cannotRead(FILE, error));
  }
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
