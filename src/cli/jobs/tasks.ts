// The kinds of work on one file, which is the same in the main thread, in a worker's and in a process of its own. Only
// plain data comes back: sending a tree would cost more than parsing it. Each kind is loaded when it is needed.

import type { CheckTask } from '../check/check-file.js';
import type { DiagramTask } from '../diagram/read-file.js';
import { Failure, reasonOf } from '../failure.js';
import type { Found } from '../files/find.js';
import type { ExportTask, SurveyTask } from '../kuniri/export-file.js';
import type { SearchTask } from '../search/search-file.js';
import type { ShowTask } from '../show/show-file.js';
import { NeedsOwnProcess } from './heap.js';
import { shortenWarmUp } from './warm-up.js';

interface Tasks {
  check: CheckTask;
  search: SearchTask;
  diagram: DiagramTask;
  show: ShowTask;
  survey: SurveyTask;
  export: ExportTask;
}

export type Task = keyof Tasks;
export type FileOf<T extends Task> = Tasks[T]['file'] & Found;
export type SettingsOf<T extends Task> = Tasks[T]['settings'];
export type OutcomeOf<T extends Task> = Tasks[T]['result'] | { failure: string };

/** `null` for a file that needs a process of its own. */
export type Attempt<T extends Task> = OutcomeOf<T> | null;

export interface Batch<T extends Task> {
  readonly task: T;
  readonly files: FileOf<T>[];
  readonly settings: SettingsOf<T>;
}

type Work<T extends Task> = (
  file: FileOf<T>,
  settings: SettingsOf<T>,
) => Tasks[T]['result'] | Promise<Tasks[T]['result']>;

const loaders: { [T in Task]: () => Promise<Work<T>> } = {
  check: async () => (await import('../check/check-file.js')).checkFile,
  search: async () => (await import('../search/search-file.js')).searchFile,
  diagram: async () => (await import('../diagram/read-file.js')).readFile,
  show: async () => (await import('../show/show-file.js')).showFile,
  survey: async () => (await import('../kuniri/export-file.js')).surveyFile,
  export: async () => (await import('../kuniri/export-file.js')).exportFile,
};

/** Whatever goes wrong with one file, the function that this returns does not throw. */
export async function loadTask<T extends Task>(
  task: T,
  settings: SettingsOf<T>,
): Promise<(file: FileOf<T>) => Promise<Attempt<T>>> {
  const work: Work<T> = await loaders[task]();
  shortenWarmUp();
  return async (file) => {
    if (file.failure !== undefined) return { failure: file.failure };
    try {
      return await work(file, settings);
    } catch (error) {
      if (error instanceof NeedsOwnProcess) return null;
      return { failure: error instanceof Failure ? error.message : cannotParse(file, reasonOf(error)) };
    }
  };
}

export function cannotParse({ path }: Found, reason: string): string {
  return `cannot parse ${path}: ${reason}`;
}
