// The text of the core entry point, in a form that is small, loads fast and runs fast.

import { build, transform } from 'esbuild';

/** Node prints the whole line of an uncaught error. */
const LINE_LIMIT = 400;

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
  const core = `(function(){"use strict";${await minify(text.slice(0, clause))}return{${fields}}})()`;
  const names = exported.map(([, , name]) => name);
  return {
    esm:
      `const{${names.map((name) => `${name}:$${name}`)}}=${core};\n` +
      `export{${names.map((name) => `$${name} as ${name}`)}};\n`,
    cjs: `module.exports=${core};\n`,
  };
}

/** esbuild keeps the top-level names of a script, so classes and functions keep theirs, in stack traces too. */
async function minify(script: string): Promise<string> {
  return (await transform(script, { minify: true, target: 'es2022', lineLimit: LINE_LIMIT })).code;
}
