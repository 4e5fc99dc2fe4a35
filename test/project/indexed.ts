// A project made from pieces of Ruby, in which `‸` stands before the name that a test asks about.

import { type Constant, type IndexedConstant, Project } from '../../src/addons/project/index.js';
import { parse } from '../../src/index.js';

export function indexed(...sources: string[]): Project {
  const project = new Project();
  for (const [at, source] of sources.entries())
    project.add(`${at}.rb`, parse(source.replaceAll('‸', ''), { recover: true }));
  return project;
}

/** What each marked name means, in order. */
export function meanings(...sources: string[]): (string | null)[] {
  const project = indexed(...sources);
  return sources.flatMap((source, file) => {
    const parts = source.split('‸');
    return parts.slice(1).map((_, at) => {
      const offset = Buffer.byteLength(parts.slice(0, at + 1).join(''));
      const path = `${file}.rb`;
      return (project.constant_at(path, offset) ?? project.method_at(path, offset))?.full_name ?? null;
    });
  });
}

export function constantOf(project: Project, name: string): IndexedConstant {
  const constant = project.constant(name);
  if (constant === null) throw new Error(`there is no ${name}`);
  return constant;
}

/** A name from outside the project is in quotes. */
export function shown(constant: Constant | string | null): string | null {
  return typeof constant === 'string' ? `"${constant}"` : (constant?.full_name ?? null);
}
