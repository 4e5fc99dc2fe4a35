// A diagram tool.

import type { Loc, ParserResult } from 'ruby-syntax';
import {
  type ClassNames,
  class_names,
  type FlowKind,
  type KuniriOptions,
  type Outline,
  type OutlineClass,
  type OutlineMethod,
  outline_to_kuniri,
  to_kuniri,
  to_outline,
  type Visibility,
} from 'ruby-syntax/kuniri';

export function exportAll(results: ParserResult[]): string[] {
  const names: ClassNames[] = results.map(class_names);
  const known_classes: readonly string[] = names.flatMap(({ defined, instantiated }) => [...defined, ...instantiated]);
  const options: KuniriOptions = { short_names: true, known_classes };
  return results.map((result) => to_kuniri(result, options));
}

export function onlyClasses(results: ParserResult[]): string {
  const classes: OutlineClass[] = results.map(to_outline).flatMap((outline) => outline.classes);
  const outline: Outline = { requirements: [], modules: [], globals: [], flow: [], functions: [], classes };
  return outline_to_kuniri(outline);
}

const SIGNS: Record<Visibility, string> = { public: '+', protected: '#', private: '-' };

export function box({ full_name, superclass, attributes, constructors, methods, comment }: OutlineClass): string[] {
  return [
    `${full_name} ${superclass?.name} ${comment?.text}`,
    ...attributes.map(({ name, value, visibility }) => SIGNS[visibility] + name + (value ?? '')),
    ...[...constructors, ...methods].flatMap(({ parameters }) => parameters.map(({ name }) => name)),
  ];
}

export function branches({ flow }: OutlineMethod): [FlowKind, string | null, number, Loc][] {
  return flow.map(({ kind, expression, level, loc }) => [kind, expression, level, loc]);
}
