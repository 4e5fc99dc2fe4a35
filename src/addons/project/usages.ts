// All the uses of constants in a project, or all its calls: by the name that is written, and by what that means.

import { addTo } from '../../base/groups.js';
import type { Name } from '../declarations/facts.js';
import type { StoredFile } from './stored-file.js';
import { byPlace } from './table.js';

/** Grouping all usages by name costs about as much as searching them this many times. */
const SEARCHES_BEFORE_GROUPING = 10;

export interface UsageKind<Usage> {
  /** Those of one name, or with `null` all. */
  inFile(file: StoredFile, only: string | null): readonly Usage[];
  nameOf(usage: Usage): string;
  meaningOf(usage: Usage): string | null;
}

export class Usages<Usage extends Pick<Name, 'site' | 'begin'>> {
  readonly #files: ReadonlyMap<string, StoredFile>;
  readonly #kind: UsageKind<Usage>;
  /** By name, then by meaning. Each usage is resolved once, however many constants or methods share its name. */
  readonly #byMeaning = new Map<string, Map<string, Usage[]>>();
  #byName: Map<string, Usage[]> | null = null;
  #searches = 0;

  constructor(files: ReadonlyMap<string, StoredFile>, kind: UsageKind<Usage>) {
    this.#files = files;
    this.#kind = kind;
  }

  /** By path and offset. An editor asks for one name between two changes, and an indexer for all. */
  named(name: string): Usage[] {
    if (this.#searches++ === SEARCHES_BEFORE_GROUPING) this.#byName = this.#group(null);
    return ((this.#byName ?? this.#group(name)).get(name) ?? []).sort(byPlace);
  }

  /** Those of them that have this meaning. */
  meaning(name: string, meaning: string): Usage[] {
    let groups = this.#byMeaning.get(name);
    if (groups === undefined) {
      groups = new Map();
      for (const usage of this.named(name)) addTo(groups, this.#kind.meaningOf(usage) ?? '', usage);
      this.#byMeaning.set(name, groups);
    }
    return groups.get(meaning) ?? [];
  }

  #group(only: string | null): Map<string, Usage[]> {
    const groups = new Map<string, Usage[]>();
    for (const file of this.#files.values()) {
      for (const usage of this.#kind.inFile(file, only)) addTo(groups, this.#kind.nameOf(usage), usage);
    }
    return groups;
  }
}
