// Templates: which files are read as ERB, and the line about those that a run has not read.

import { extname } from 'node:path';
import { parse } from '../../index.js';
import { count, listed, printError, shown } from '../terminal.js';
import { type Input, type Parse, STANDARD_STREAM } from './input.js';

export function isErb(path: string): boolean {
  return ['.erb', '.rhtml'].includes(extname(path).toLowerCase());
}

/** They hold Ruby too, in a syntax that no parser here reads. */
export function isHamlOrSlim(path: string): boolean {
  return ['.haml', '.slim'].includes(extname(path).toLowerCase());
}

let erb: typeof import('../../addons/erb/index.js') | undefined;

/** Standard input has no name to go by, so the flag `--erb` decides. */
export async function parserFor({ path }: Input, erbFlag: boolean): Promise<Parse> {
  if (path === STANDARD_STREAM ? !erbFlag : !isErb(path)) return parse;
  erb ??= await import('../../addons/erb/index.js');
  return erb.parse_erb;
}

/** `which` narrows them down, as " that may match" does. */
export function notePassedOver(paths: readonly string[], verb: string, which = ''): void {
  const templates = paths.filter(isErb).length;
  const others = paths.filter(isHamlOrSlim);
  const parts: string[] = [];
  if (templates > 0) {
    const them = templates === 1 ? 'it' : 'them';
    parts.push(`passed over ${count(templates, 'ERB template')}${which}; add --erb to ${verb} ${them}`);
  }
  if (others.length > 0) parts.push(`Haml and Slim files${which} are not read: ${listed(others)}`);
  if (parts.length > 0) printError(`note: ${shown(parts.join('. '))}\n`);
}
