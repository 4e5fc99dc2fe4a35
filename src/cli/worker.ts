// The work on one file, which is the same in the main thread and in a worker's. Only text and counts come back:
// sending a tree between threads would cost more than parsing it.

import { type Diagnostic, type Level, type ParserResult, type RubyVersion, render } from '../index.js';
import { type ClassNames, class_names, outline_to_kuniri, to_outline } from '../kuniri/index.js';
import { Failure, reasonOf } from './failure.js';
import type { Found } from './find.js';
import { hasErrors, parseInput } from './input.js';

interface Tasks {
  check: {
    file: Found;
    settings: { version: RubyVersion; json: boolean; color: boolean; warnings: boolean };
    result: { errors: number; warnings: number; text: string; diagnostics: DiagnosticEntry[] };
  };
  /** The first pass of an export: what is needed to find aggregations across files. */
  survey: {
    file: Found;
    settings: { version: RubyVersion };
    result: ClassNames;
  };
  export: {
    file: Found & { knownClasses: string[] };
    settings: { version: RubyVersion; shortNames: boolean; color: boolean };
    result: { xml: string; classes: number; methods: number } | { errors: string };
  };
}

interface DiagnosticEntry {
  level: Level;
  type: string;
  message: string;
  line: number;
  column: number;
  loc: [begin: number, end: number];
}

export type Task = keyof Tasks;
export type FileOf<T extends Task> = Tasks[T]['file'];
export type SettingsOf<T extends Task> = Tasks[T]['settings'];
export type OutcomeOf<T extends Task> = Tasks[T]['result'] | { failure: string };

export interface Batch<T extends Task> {
  readonly task: T;
  readonly files: FileOf<T>[];
  readonly settings: SettingsOf<T>;
}

const tasks: { [T in Task]: (file: FileOf<T>, settings: SettingsOf<T>) => Tasks[T]['result'] } = {
  check(file, { version, json, color, warnings }) {
    const result = parseInput(file, { ruby_version: version, whole_file: true, recover: true });
    const shown = result.diagnostics.filter(({ level }) => warnings || level === 'error');
    const errors = shown.filter(({ level }) => level === 'error').length;
    return {
      errors,
      warnings: shown.length - errors,
      text: json ? '' : rendered(shown, result, color),
      diagnostics: json ? shown.map((diagnostic) => entryOf(diagnostic, result)) : [],
    };
  },

  survey(file, { version }) {
    return class_names(parseInput(file, { ruby_version: version }));
  },

  export(file, { version, shortNames, color }) {
    // Recovery places errors better.
    const result = parseInput(file, { ruby_version: version, recover: true });
    if (hasErrors(result)) {
      const errors = result.diagnostics.filter(({ level }) => level === 'error');
      return { errors: rendered(errors, result, color) };
    }
    const outline = to_outline(result);
    const { classes, functions } = outline;
    return {
      xml: outline_to_kuniri(outline, { short_names: shortNames, known_classes: file.knownClasses }),
      classes: classes.length,
      methods: classes.reduce((sum, item) => sum + item.constructors.length + item.methods.length, functions.length),
    };
  },
};

function rendered(diagnostics: Diagnostic[], result: ParserResult, color: boolean): string {
  return diagnostics.map((diagnostic) => `${render(diagnostic, result.source, { color })}\n\n`).join('');
}

function entryOf({ level, message, loc: { begin, end } }: Diagnostic, { source }: ParserResult): DiagnosticEntry {
  const { line, column } = source.position(begin);
  return { level, type: message.type, message: message.text, line, column: column + 1, loc: [begin, end] };
}

/** One outcome for each file, in order. Whatever goes wrong with one file, the rest are done. */
export default function runBatch<T extends Task>({ task, files, settings }: Batch<T>): OutcomeOf<T>[] {
  return files.map((file) => {
    if (file.failure !== undefined) return { failure: file.failure };
    try {
      return tasks[task](file, settings);
    } catch (error) {
      return { failure: error instanceof Failure ? error.message : `cannot parse ${file.path}: ${reasonOf(error)}` };
    }
  });
}
