// Ruby's `ancestors`: each superclass in turn among its mixins, up to `Object` and what stands above that.

import { addTo } from '../../base/groups.js';
import { Mixer } from './mixing.js';
import type { Questions } from './questions.js';
import type { Resolver } from './resolver.js';
import { join, singletonOf, TOP } from './table.js';

const ROOT = 'BasicObject';

/** What one class adds to the ancestors of its superclass. */
interface Part {
  /** What it prepends, and itself. */
  readonly front: string[];
  readonly included: string[];
}

export class Ancestry {
  readonly mixer: Mixer;
  readonly #resolver: Resolver;
  /** By a constant's name and then by class, so that a long line of subclasses does not search it all for each. */
  readonly #holders = new Map<string, Map<string, Part>>();
  #directHeirs: Map<string, string[]> | null = null;

  constructor(resolver: Resolver, questions: Questions) {
    this.#resolver = resolver;
    this.mixer = new Mixer(resolver, questions);
  }

  /** Ruby's own `Object`, `Kernel` and `BasicObject` are among them, whether or not the project reopens those. */
  ancestors(name: string): string[] {
    return joined(
      this.lineage(name)
        .reverse()
        .map((owner) => this.#part(owner)),
    );
  }

  /** Those of its singleton class, as far as they are singleton classes and their mixins. */
  singletonAncestors(name: string): string[] {
    const partOf = (owner: string): Part => split(this.mixer.of(owner).singletonChain, singletonOf(owner));
    return joined(this.lineage(name).reverse().map(partOf));
  }

  /** `Object` among its mixins. */
  ofObject(): string[] {
    return this.#chain(TOP);
  }

  /** The ancestors that have a constant called `segment`, but for the top level. */
  holders(name: string, segment: string): string[] {
    const { table } = this.#resolver;
    if (!table.isNestedAnywhere(segment)) return [];
    const known = this.#holders.get(segment) ?? new Map<string, Part>();
    this.#holders.set(segment, known);
    const holds = (one: string): boolean => one !== TOP && table.has(join(one, segment));
    const partOf = (owner: string): Part => {
      const { front, included } = this.#part(owner);
      return known.get(owner) ?? { front: front.filter(holds), included: included.filter(holds) };
    };
    const superclasses = this.lineage(name, (owner) => known.has(owner)).slice(1);
    const inherited = { front: joined(superclasses.toReversed().map(partOf)), included: [] };
    if (superclasses.length > 0 && superclasses.every((one) => this.mixer.isFinal(one)))
      known.set(superclasses[0], inherited);
    return joined([inherited, partOf(name)]);
  }

  /** A class and its superclasses, up to one that `isLast`, or that comes round again. A module stands alone. */
  lineage(name: string, isLast?: (owner: string) => boolean): string[] {
    const lineage = new Set([name]);
    // The loop also meets what it adds.
    for (const owner of lineage) {
      const superclass = isLast?.(owner) ? null : this.#superclassOf(owner);
      if (superclass !== null) lineage.add(superclass);
    }
    return [...lineage];
  }

  /** What has `name` among its ancestors, in no order. */
  descendants(name: string): string[] {
    this.#directHeirs ??= this.#findDirectHeirs();
    const found = new Set([name]);
    for (const one of found) for (const heir of this.#directHeirs.get(one) ?? []) found.add(heir);
    return [...found].slice(1);
  }

  #findDirectHeirs(): Map<string, string[]> {
    const heirs = new Map<string, string[]>();
    const { table } = this.#resolver;
    for (const name of table.names().add(TOP)) {
      if (!table.isNamespace(name)) continue;
      for (const ancestor of [...this.#chain(name), this.#superclassOf(name)])
        if (ancestor !== null) addTo(heirs, ancestor, name);
    }
    return heirs;
  }

  /** A class from outside the project is passed over: it descends from `Object` too. */
  #superclassOf(name: string): string | null {
    if (name === ROOT) return null;
    if (name === TOP) return ROOT;
    const written = this.#resolver.superclass(name);
    if (written === null) return this.#resolver.table.isClass(name) ? TOP : null;
    return this.#resolver.resolveNamespace(written) ?? (written.text === ROOT ? ROOT : TOP);
  }

  #part(name: string): Part {
    return split(this.#chain(name), name);
  }

  #chain(name: string): string[] {
    const { chain } = this.mixer.of(name);
    return name === TOP && !chain.includes('Kernel') ? [...chain, 'Kernel'] : chain;
  }
}

function split(chain: string[], owner: string): Part {
  const end = chain.indexOf(owner) + 1;
  return { front: chain.slice(0, end), included: chain.slice(end) };
}

/** The parts come from the top down. Ruby does not include a module that a superclass has, but does prepend it. */
function joined(parts: Part[]): string[] {
  const inherited = new Set<string>();
  const lists = parts.map(({ front, included }) => {
    const list = [...front, ...included.filter((one) => !inherited.has(one))];
    for (const one of list) inherited.add(one);
    return list;
  });
  return lists.reverse().flat();
}
