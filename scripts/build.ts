// Builds dist/: the bundles of each entry point, the command, the schema of rule files, and the type declarations.

import { appendFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { typecheck } from '../codegen/type-errors.js';
import { bundleCore } from './core-bundle.js';
import { RULE_SCHEMA } from './rule-schema.js';

type Entries = Record<string, string>;

const CORE = 'src/index.ts';

/** The other entry points that run anywhere. Their platform has no Node built-ins, so importing one fails the build. */
const layers: Entries = {
  analysis: 'src/addons/analysis/index.ts',
  compat: 'src/addons/compat/index.ts',
  erb: 'src/addons/erb/index.ts',
  kuniri: 'src/addons/kuniri/index.ts',
  project: 'src/addons/project/index.ts',
  search: 'src/addons/search/index.ts',
};

const library: Entries = { index: CORE, ...layers };

const command: Entries = {
  'cli-main': 'src/cli/main.ts',
  'cli-worker': 'src/cli/jobs/worker.ts',
  'cli-child': 'src/cli/jobs/child.ts',
};

/** The compile cache serves only modules that load after it is turned on. Workers find it in the environment. */
const LAUNCHER = `#!/usr/bin/env node
import module from 'node:module';

const directory = module.enableCompileCache?.().directory;
if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
module.createRequire(import.meta.url)('./cli-main.cjs');
`;

/** An entry point that imports another gets its bundle: a second copy of the node classes would break `instanceof`. */
function shareBundles(extension: string): Plugin {
  const bundleOf = new Map(Object.entries(library).map(([name, path]) => [resolve(path), name]));
  return {
    name: 'share-bundles',
    setup(bundler): void {
      bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir, kind }) => {
        const name = bundleOf.get(resolve(resolveDir, path.replace(/\.js$/, '.ts')));
        if (name === undefined) return undefined;
        return { path: `./${name}${extension}`, external: kind !== 'dynamic-import', namespace: 'late' };
      });
      // The command's `import()` of an entry point becomes a `require`, which needs no scan for the exports.
      bundler.onResolve({ filter: /./, namespace: 'late' }, ({ path }) => ({ path, external: true }));
      bundler.onLoad({ filter: /./, namespace: 'late' }, ({ path }) => ({
        contents: `module.exports = require('${path}');`,
      }));
    },
  };
}

async function bundle(entryPoints: Entries, extension: '.js' | '.cjs', options: BuildOptions): Promise<void> {
  await build({
    entryPoints,
    outdir: 'dist',
    outExtension: { '.js': extension },
    bundle: true,
    format: extension === '.js' ? 'esm' : 'cjs',
    target: 'es2022',
    plugins: [shareBundles(extension)],
    ...options,
  });
}

/** The CommonJS copies are for hosts that cannot `require` an ES module, as Jest cannot. Node itself can. */
async function writeLibrary(): Promise<void> {
  const { esm, cjs } = await bundleCore(CORE);
  writeFileSync('dist/index.js', esm);
  writeFileSync('dist/index.cjs', cjs);
  await bundle(layers, '.js', { platform: 'neutral', mainFields: ['module'] });
  await bundle(layers, '.cjs', { platform: 'neutral', mainFields: ['module'] });
}

/** One CommonJS file starts 10 ms sooner than ES modules, which Node reads one by one on another thread. */
async function writeCommand(): Promise<void> {
  await bundle(command, '.cjs', { platform: 'node', packages: 'external' });
  writeFileSync('dist/cli.js', LAUNCHER, { mode: 0o755 });
}

/**
 * A class with a private member is another type in each file that declares it, so there is one set of declarations.
 * They count as CommonJS, which an ES module can export again, while the reverse is an error.
 */
function writeTypes(): void {
  if (!typecheck(['-p', 'tsconfig.build.json'])) process.exitCode = 1;
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const [name, path] of Object.entries(library)) {
    writeFileSync(`dist/${name}.d.ts`, `export * from './types/${path.replace(/\.ts$/, '.js')}';\n`);
  }
  // `export *` leaves out the default export, which only `compat` has.
  appendFileSync('dist/compat.d.ts', "export * as default from './types/src/addons/compat/api.js';\n");
  // are-the-types-wrong does not follow `export *`, and would take the default for the only export.
  appendFileSync('dist/types/src/addons/compat/index.d.ts', "export { parse } from './api.js';\n");
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/types', { recursive: true });
await Promise.all([writeLibrary(), writeCommand()]);
writeFileSync('dist/rules.schema.json', `${JSON.stringify(RULE_SCHEMA, null, 2)}\n`);
writeTypes();
