// Builds dist/: one bundle for each entry point, and the type declarations.

import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { typecheck } from '../codegen/type-errors.js';

const CORE = 'src/index.ts';

/** The other entry points that run anywhere. Their platform has no Node built-ins, so importing one fails the build. */
const portable = Object.fromEntries(
  ['analysis', 'compat', 'kuniri', 'search']
    .map((name): [string, string] => [name, `src/${name}/index.ts`])
    .filter(([, path]) => existsSync(path)),
);

const nodeOnly = {
  cli: 'src/cli/main.ts',
  'cli-worker': 'src/cli/worker.ts',
};

const bundleOf = new Map(
  Object.entries({ index: CORE, ...portable, ...nodeOnly }).map(([name, path]) => [resolve(path), name]),
);

/** An entry point that imports another gets its bundle: a second copy of the node classes would break `instanceof`. */
const shareBundles: Plugin = {
  name: 'share-bundles',
  setup(bundler): void {
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const name = bundleOf.get(resolve(resolveDir, path.replace(/\.js$/, '.ts')));
      return name === undefined ? undefined : { path: `./${name}.js`, external: true };
    });
  },
};

async function bundle(entryPoints: Record<string, string>, platform: 'neutral' | 'node'): Promise<void> {
  await build({
    entryPoints,
    platform,
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    target: 'es2022',
    packages: platform === 'node' ? 'external' : 'bundle',
    // The command loads only the subcommand that it runs.
    splitting: platform === 'node',
    chunkNames: 'cli-[hash]',
    plugins: [shareBundles],
  });
}

/**
 * The core is wrapped in a function, with its exports after it. V8 takes a function's variables for constants where it
 * would look a module's up at each use, which makes parsing about a fifth faster. Less text also loads faster.
 */
async function bundleCore(): Promise<void> {
  const { outputFiles, metafile } = await build({
    entryPoints: [CORE],
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    minifyWhitespace: true,
    minifySyntax: true,
    write: false,
    metafile: true,
  });
  const [{ text }] = outputFiles;
  const clause = text.lastIndexOf('export{');
  // Each is `name`, or `local as name` where the bundler had to rename it.
  const locals = text.slice(text.indexOf('{', clause) + 1, text.lastIndexOf('}')).split(',');
  const fields = locals.map((entry) => entry.split(' as ').reverse().join(':'));
  const names = Object.values(metafile.outputs).flatMap(({ exports }) => exports);
  const aliases = (separator: (name: string) => string): string => names.map(separator).join();
  mkdirSync('dist', { recursive: true });
  writeFileSync(
    'dist/index.js',
    `const{${aliases((name) => `${name}:$${name}`)}}=(function(){${text.slice(0, clause)}return{${fields}}})();\n` +
      `export{${aliases((name) => `$${name} as ${name}`)}};\n`,
  );
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([bundleCore(), bundle(portable, 'neutral'), bundle(nodeOnly, 'node')]);
if (!typecheck(['-p', 'tsconfig.build.json'])) process.exitCode = 1;
