// What a diagram shows, whatever its format: the chosen classes and modules, and the arrows between them.

import type { MixinKind } from '../../addons/declarations/facts.js';
import type { Attribute, IndexedConstant as Constant } from '../../addons/project/index-types.js';
import type { Views } from '../../addons/project/views.js';
import { addTo } from '../../base/groups.js';
import { Failure } from '../failure.js';
import { type Link, linksBetween } from './links.js';

export interface Choice {
  readonly class?: string[];
  readonly namespace?: string[];
  readonly depth: number;
  readonly members: boolean;
  readonly external: boolean;
}

export interface Graph {
  readonly boxes: Box[];
  readonly arrows: Arrow[];
  readonly links: Link[];
}

export interface Box {
  readonly name: string;
  readonly kind: 'class' | 'module' | 'external';
  readonly members: Member[];
}

export interface Member {
  /** UML's sign for its visibility. */
  readonly sign: string;
  readonly name: string;
  readonly singleton: boolean;
  /** `null` for an attribute. */
  readonly parameters: string[] | null;
}

export interface Arrow {
  readonly kind: 'superclass' | MixinKind;
  readonly from: string;
  readonly to: string;
}

type Edge = Pick<Arrow, 'from' | 'to'>;

const SIGNS = { public: '+', protected: '#', private: '-' };

export function graphOf(views: Views, choice: Choice): Graph {
  const constants = views.constants(views.catalog.names());
  const known = new Map(
    constants.filter(({ kind }) => kind === 'class' || kind === 'module').map((one) => [one.full_name, one]),
  );
  const arrows = [...known.values()].flatMap(arrowsFrom).filter(({ to }) => choice.external || known.has(to));
  const links = linksBetween([...known.keys()], views.catalog.associations);
  const edges = [...arrows, ...links.map(({ first, second }) => ({ from: first.model, to: second.model }))];
  const shown = withNeighbours(picked(known, choice), edges, known, choice.depth);
  for (const name of bareNamespaces(known, edges)) {
    if (!choice.class?.some((wanted) => isCalled(name, wanted))) shown.delete(name);
  }
  return {
    boxes: [...shown].sort().map((name) => boxOf(name, known.get(name), choice)),
    arrows: arrows.filter(({ from, to }) => shown.has(from) && shown.has(to)),
    links: links.filter(({ first, second }) => shown.has(first.model) && shown.has(second.model)),
  };
}

function arrowsFrom({ full_name: from, superclass, mixins }: Constant): Arrow[] {
  const arrows: Arrow[] = mixins.map(({ kind, module }) => ({ kind, from, to: nameOf(module) }));
  if (superclass !== null) arrows.unshift({ kind: 'superclass', from, to: nameOf(superclass) });
  // `extend self` would be a loop that joins nothing.
  return distinct(arrows, ({ kind, to }) => `${kind} ${to}`).filter(({ to }) => to !== from);
}

function nameOf(constant: Constant | string): string {
  return typeof constant === 'string' ? constant.replace(/^::/, '') : constant.full_name;
}

function picked(known: Map<string, Constant>, { class: classes = [], namespace: namespaces = [] }: Choice): string[] {
  const names = [...known.keys()];
  if (classes.length === 0 && namespaces.length === 0) return names;
  const matching = (flag: string, wanted: string, matches: typeof isCalled): string[] => {
    const found = names.filter((name) => matches(name, wanted));
    if (found.length === 0) throw new Failure(`${flag} ${wanted}: these files have no class or module of that name`);
    return found;
  };
  return [
    ...classes.flatMap((wanted) => matching('--class', wanted, isCalled)),
    ...namespaces.flatMap((wanted) => matching('--namespace', wanted, isWithin)),
  ];
}

/** `Cart` stands for `Shop::Cart` too, and `::Cart` only for the one at top level. */
function isCalled(name: string, wanted: string): boolean {
  return wanted.startsWith('::') ? `::${name}` === wanted : `::${name}`.endsWith(`::${wanted}`);
}

function isWithin(name: string, wanted: string): boolean {
  return wanted.startsWith('::') ? `::${name}::`.startsWith(`${wanted}::`) : `::${name}::`.includes(`::${wanted}::`);
}

/** No step leads on from outside the project: two classes are not near each other because both are `Comparable`. */
function withNeighbours(names: string[], edges: Edge[], known: Map<string, Constant>, depth: number): Set<string> {
  const neighbours = new Map<string, string[]>();
  for (const { from, to } of edges) {
    addTo(neighbours, from, to);
    if (known.has(to)) addTo(neighbours, to, from);
  }
  const shown = new Set(names);
  let newest = names;
  for (let step = 0; step < depth && newest.length > 0; step++) {
    newest = [...new Set(newest.flatMap((name) => neighbours.get(name) ?? []))].filter((name) => !shown.has(name));
    for (const name of newest) shown.add(name);
  }
  return shown;
}

/** The modules that only hold other classes and modules, whose names say as much. */
function bareNamespaces(known: Map<string, Constant>, edges: Edge[]): string[] {
  const joined = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const outer = new Set([...known.keys()].map((name) => name.replace(/(?:^|::)[^:]*$/, '')));
  return [...outer].filter((name) => {
    const constant = known.get(name);
    return constant?.kind === 'module' && !joined.has(name) && membersOf(constant).length === 0;
  });
}

function boxOf(name: string, constant: Constant | undefined, { members }: Choice): Box {
  if (constant === undefined) return { name, kind: 'external', members: [] };
  return { name, kind: constant.kind === 'class' ? 'class' : 'module', members: members ? membersOf(constant) : [] };
}

/** One that is defined twice, as in both branches of an `if`, is listed once. */
function membersOf({ associations, attributes, methods }: Constant): Member[] {
  const members = [
    // An association without a known class has no line.
    ...associations.flatMap(({ name, target }) =>
      target ? [] : { sign: SIGNS.public, name, singleton: false, parameters: null },
    ),
    ...attributes.map((one) => memberOf(one, null)),
    ...methods.map((one) => memberOf(one, one.parameters)),
  ];
  return distinct(members, ({ name, singleton, parameters }) => `${singleton} ${parameters === null} ${name}`);
}

function memberOf({ name, singleton, visibility }: Attribute, parameters: string[] | null): Member {
  return { sign: SIGNS[visibility], name, singleton, parameters };
}

/** Of items with the same key the last stays, in the place of the first. */
function distinct<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
