// `.kuniri.yml` says what to export when the command line does not.

import { existsSync, readFileSync } from 'node:fs';
import { Failure, hasCode, reasonOf } from '../failure.js';
import { cannotRead } from '../files/input.js';
import { decodeYaml } from '../files/yaml-text.js';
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
  return decodeYaml(bytes, FILE);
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
