// `diagram`: the classes and modules of a project, for Mermaid or Graphviz to draw.

import { Views } from '../../addons/project/views.js';
import type { RubyVersion } from '../../index.js';
import { raiseStatus, Status } from '../failure.js';
import { type FileFlags, projectFiles } from '../files/project-files.js';
import { Workers } from '../jobs/pool.js';
import { clearProgress, complain, print, printError, showProgress, usesColor } from '../terminal.js';
import { toDot } from './dot.js';
import { type Choice, graphOf } from './graph.js';
import { MERMAID_LIMIT, toMermaid } from './mermaid.js';

interface Flags extends FileFlags, Choice {
  readonly format: 'mermaid' | 'dot';
  readonly rubyVersion: RubyVersion;
  readonly jobs?: number;
}

export async function diagram(paths: string[], flags: Flags): Promise<void> {
  const graph = graphOf(await projectIn(paths, flags), flags);
  if (graph.boxes.length === 0) return complain('found no class or module to draw');
  const text = flags.format === 'dot' ? toDot(graph) : toMermaid(graph);
  await print(text);
  if (flags.format === 'mermaid' && text.length > MERMAID_LIMIT) {
    const [length, limit] = [text.length, MERMAID_LIMIT].map((number) => number.toLocaleString('en'));
    printError(
      `warning: the diagram has ${length} characters, and Mermaid draws at most ${limit}.\n` +
        'Draw less with --class, --namespace, --depth or --no-members, or use --format dot.\n',
    );
  }
}

/** A file with errors is reported, and gives what can be read of it. */
async function projectIn(paths: string[], flags: Flags): Promise<Views> {
  const settings = { version: flags.rubyVersion, color: usesColor(process.stderr) };
  const files = await projectFiles(paths, flags);
  const views = new Views();
  let read = 0;
  const workers = new Workers(flags.jobs);
  try {
    for await (const [, outcome] of workers.run('diagram', files, settings)) {
      if ('failure' in outcome) {
        complain(outcome.failure);
        continue;
      }
      for (const chunk of outcome.errors) printError(chunk);
      if (outcome.errors.length > 0) raiseStatus(Status.badRuby);
      views.add(outcome.facts);
      showProgress('Read', ++read);
    }
  } finally {
    clearProgress();
    await workers.close();
  }
  return views;
}
