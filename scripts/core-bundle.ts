// The text of the core entry point, in a form that is small, loads fast and runs fast.

import { type BuildOptions, build, transform } from 'esbuild';

/** Node prints the whole line of an uncaught error. */
const LINE_LIMIT = 400;

const OPTIONS = { bundle: true, format: 'esm', platform: 'neutral', target: 'es2022' } satisfies BuildOptions;

export interface CoreBundle {
  readonly esm: string;
  readonly cjs: string;
}

/**
 * The core is wrapped in a function, with its exports after it. V8 takes a function's variables for constants where it
 * would look a module's up at each use, which makes parsing about a fifth faster.
 */
export async function bundleCore(entry: string): Promise<CoreBundle> {
  const names = await exportsOf(entry);
  const core = `(function(){"use strict";let $exports;${await scriptOf(entry, names)}return $exports})()`;
  return {
    esm:
      `const{${names.map((name) => `${name}:$${name}`)}}=${core};\n` +
      `export{${names.map((name) => `$${name} as ${name}`)}};\n`,
    cjs: `module.exports=${core};\n`,
  };
}

async function exportsOf(entry: string): Promise<string[]> {
  const { metafile } = await build({ ...OPTIONS, entryPoints: [entry], metafile: true, write: false });
  return Object.values(metafile.outputs).flatMap(({ exports }) => exports);
}

/** Code that sets `$exports`. esbuild keeps the top-level names of a script, so they show in stack traces. */
async function scriptOf(entry: string, names: string[]): Promise<string> {
  const contents = `import { ${names} } from './${entry}'; $exports = { ${names} };`;
  const { outputFiles } = await build({
    ...OPTIONS,
    stdin: { contents, resolveDir: '.' },
    minifySyntax: true,
    write: false,
  });
  return (await transform(outputFiles[0].text, { minify: true, target: 'es2022', lineLimit: LINE_LIMIT })).code;
}
