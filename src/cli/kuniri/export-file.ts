// The two passes of an export over one file: its class names, and then its document.

import { isMainThread } from 'node:worker_threads';
import {
  type ClassNames,
  class_names,
  type Outline,
  outline_to_kuniri,
  to_outline,
} from '../../addons/kuniri/index.js';
import type { ParserResult, RubyVersion } from '../../index.js';
import { Failure, reasonOf } from '../failure.js';
import { errorsOf, type Input, parseInput } from '../files/input.js';
import { hasSpareHeap } from '../jobs/heap.js';
import { rendered } from '../reports.js';

export interface SurveyTask {
  file: Input;
  settings: { version: RubyVersion };
  result: ClassNames;
}

export interface ExportTask {
  file: Input & { knownClasses: string[] };
  settings: { version: RubyVersion; shortNames: boolean; color: boolean };
  result: { xml: string; classes: number; methods: number } | { errors: string[] };
}

/** Outlines from the first pass, which spare the second a parse. A worker keeps none: it would get other files. */
const kept = new Map<string, Outline>();

export function surveyFile(file: Input, { version }: SurveyTask['settings']): ClassNames {
  const result = parseInput(file, { ruby_version: version });
  if (isMainThread && hasSpareHeap() && errorsOf(result).length === 0) keepOutline(file, result);
  return class_names(result);
}

function keepOutline({ path }: Input, result: ParserResult): void {
  try {
    kept.set(path, to_outline(result));
  } catch {
    // The second pass meets the same refusal, and reports it.
  }
}

export function exportFile(file: ExportTask['file'], settings: ExportTask['settings']): ExportTask['result'] {
  const outline = kept.get(file.path);
  kept.delete(file.path);
  if (outline) return documentOf(() => outline, file, settings);
  // Recovery places errors better.
  const result = parseInput(file, { ruby_version: settings.version, recover: true });
  const errors = errorsOf(result);
  if (errors.length > 0) return { errors: rendered(errors, result.source, settings.color) };
  return documentOf(() => to_outline(result), file, settings);
}

function documentOf(
  read: () => Outline,
  { path, knownClasses }: ExportTask['file'],
  { shortNames }: ExportTask['settings'],
): ExportTask['result'] {
  try {
    const outline = read();
    const { classes, functions } = outline;
    return {
      xml: outline_to_kuniri(outline, { short_names: shortNames, known_classes: knownClasses }),
      classes: classes.length,
      methods: classes.reduce((sum, item) => sum + item.constructors.length + item.methods.length, functions.length),
    };
  } catch (error) {
    throw new Failure(`cannot export ${path}: ${reasonOf(error)}`);
  }
}
