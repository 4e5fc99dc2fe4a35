// Reads the rule files that a call names. Their notes are printed, and the first mistake ends the command.

import { readFileSync } from 'node:fs';
import type { RubyVersion } from '../../index.js';
import { Failure } from '../failure.js';
import { onDisk, pathsTypedAs } from '../files/file-names.js';
import { cannotRead } from '../files/input.js';
import { decodeYaml } from '../files/yaml-text.js';
import { printError, shown } from '../terminal.js';
import { type RuleSettings, useRules } from './rule-settings.js';
import { type RuleText, RuleTextError, readRuleText } from './rule-text.js';

export interface RuleFile extends RuleText {
  readonly path: string;
}

export function readRuleFiles(paths: readonly string[], ruby_version: RubyVersion): RuleFile[] {
  return paths.flatMap(pathsTypedAs).map((path) => {
    try {
      const read = readRuleText(decodeYaml(bytesOf(path), path), { file: path, ruby_version });
      for (const { line, message } of read.notes) printError(`note: ${shown(`${path}:${line}: ${message}`)}\n`);
      return { ...read, path };
    } catch (error) {
      throw error instanceof RuleTextError ? new Failure(`${path}:${error.line}: ${error.message}`) : error;
    }
  });
}

/** For `--rules` and `--rule`. */
export function readRuleSettings(
  paths: readonly string[],
  only: string[] | undefined,
  version: RubyVersion,
): RuleSettings {
  const files = readRuleFiles(paths, version);
  const names = new Set(files.flatMap(({ rules }) => rules.names));
  const unknown = only?.find((name) => !names.has(name));
  if (unknown !== undefined) throw new Failure(`there is no rule ${unknown}, only ${[...names].join(', ')}`);
  const settings = { files: files.map(({ data }) => data), only, version };
  useRules(
    files.map(({ rules }) => rules),
    settings,
  );
  return settings;
}

function bytesOf(path: string): Buffer {
  try {
    return readFileSync(onDisk(path));
  } catch (error) {
    throw new Failure(cannotRead(path, error));
  }
}
