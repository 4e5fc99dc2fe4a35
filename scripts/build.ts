// Builds dist/: one bundle for each entry point, and the type declarations.

import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { typecheck } from '../codegen/type-errors.js';

/** Entry points that run anywhere. Their platform has no Node built-ins, so importing one fails the build. */
const portable = {
  index: 'src/index.ts',
  compat: 'src/compat/index.ts',
  kuniri: 'src/kuniri/index.ts',
};

const nodeOnly = {
  cli: 'src/cli/main.ts',
  'cli-worker': 'src/cli/worker.ts',
};

const bundleOf = new Map(Object.entries({ ...portable, ...nodeOnly }).map(([name, path]) => [resolve(path), name]));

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
    plugins: [shareBundles],
  });
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([bundle(portable, 'neutral'), bundle(nodeOnly, 'node')]);
if (!typecheck(['-p', 'tsconfig.build.json'])) process.exitCode = 1;
