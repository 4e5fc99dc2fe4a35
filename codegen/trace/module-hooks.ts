// Node's module hooks for load.ts, which serve some modules from memory.

import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';

/** JavaScript, by the URL that it is imported as. */
let modules: ReadonlyMap<string, string>;

export const initialize: InitializeHook<typeof modules> = (data) => {
  modules = data;
};

export const resolve: ResolveHook = (specifier, context, next) => {
  const url = specifier.startsWith('.') ? new URL(specifier, context.parentURL).href : specifier;
  return modules.has(url) ? { url, shortCircuit: true } : next(specifier, context);
};

export const load: LoadHook = (url, context, next) => {
  const source = modules.get(url);
  return source === undefined ? next(url, context) : { format: 'module', source, shortCircuit: true };
};
