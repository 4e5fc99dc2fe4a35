// The text of the core entry point, in a form that is small, loads fast and runs fast. What loading costs follows the
// number of functions far more than the number of bytes.

import { build, transform } from 'esbuild';

/** Node prints the whole line of an uncaught error. */
const LINE_LIMIT = 400;

// These read esbuild's own layout, in which only a top-level statement starts or ends at the margin.
const NAMESPACE = /^var (\w+) = \{\};\n__export\(\1, (\{[^}]*\})\);\n/gm;
const ACTION_LIST = /\bACTIONS = \[$.*?^\]/ms;
const LISTED_NAME = /(?<=^ {2})\w+/gm;
const FUNCTION = /^function (\w+)(\(.*?^\})\n/gms;

export interface CoreBundle {
  readonly esm: string;
  readonly cjs: string;
}

/**
 * The core is wrapped in a function, with its exports after it. V8 takes a function's variables for constants where it
 * would look a module's up at each use, which makes parsing about a fifth faster.
 */
export async function bundleCore(entry: string): Promise<CoreBundle> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    minifySyntax: true,
    write: false,
  });
  const [{ text }] = outputFiles;
  const clause = text.lastIndexOf('export {');
  // Each is `name`, or `local as name` where the bundler had to rename it.
  const exported = [...text.slice(clause).matchAll(/^ {2}(?:(\w+) as )?(\w+)/gm)];
  const fields = exported.map(([, local, name]) => (local ? `${name}:${local}` : name));
  const names = exported.map(([, , name]) => name);
  const core = `(function(){"use strict";${await shrink(text.slice(0, clause))}return{${fields}}})()`;
  return {
    esm:
      `const{${names.map((name) => `${name}:$${name}`)}}=${core};\n` +
      `export{${names.map((name) => `$${name} as ${name}`)}};\n`,
    cjs: `module.exports=${core};\n`,
  };
}

/** esbuild keeps the top-level names of a script, so classes and functions keep theirs, in stack traces too. */
async function shrink(script: string): Promise<string> {
  const renamed = await transform(plainNamespaces(script), { minifyIdentifiers: true, minifySyntax: true });
  return (await transform(mergeActions(renamed.code), { minify: true, target: 'es2022', lineLimit: LINE_LIMIT })).code;
}

/** `nodes` and `messages` become plain objects, made last, in place of a getter for each class. */
function plainNamespaces(script: string): string {
  const objects = [...script.matchAll(NAMESPACE)].map(([, name, getters]) => `var ${name} = ${getters};\n`);
  if (objects.length === 0) throw new Error('The bundle has no namespace in the form that the build knows.');
  return script.replace(NAMESPACE, '') + objects.join('').replaceAll('() => ', '');
}

/**
 * Without their types and the names of their symbols, a quarter of the actions repeat another. What is left serves
 * several rules, so it is numbered and not named for one.
 */
function mergeActions(script: string): string {
  const actions = new Set(ACTION_LIST.exec(script)?.[0].match(LISTED_NAME));
  const nameOfCode = new Map<string, string>();
  const newNames = new Map<string, string>();
  const merged = script.replace(FUNCTION, (whole, name: string, code: string) => {
    if (!actions.has(name)) return whole;
    const known = nameOfCode.get(code);
    const newName = known ?? `action$${nameOfCode.size}`;
    nameOfCode.set(code, newName);
    newNames.set(name, newName);
    return known === undefined ? `function ${newName}${code}\n` : '';
  });
  if (newNames.size === 0) throw new Error('The bundle has no actions in the form that the build knows.');
  return merged.replace(ACTION_LIST, (list) => list.replace(LISTED_NAME, (name) => newNames.get(name) ?? name));
}
