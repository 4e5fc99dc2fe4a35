// `npm run playground`: writes the page to playground/dist/ and serves it to this machine alone.

import { parseArgs } from 'node:util';
import { context } from 'esbuild';

const HOST = '127.0.0.1';
const FOLDER = 'playground/dist';

const page = await context({
  entryPoints: {
    index: 'playground/index.html',
    style: 'playground/style.css',
    main: 'playground/main.ts',
    worker: 'playground/worker/main.ts',
  },
  loader: { '.html': 'copy' },
  outdir: FOLDER,
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
});

try {
  const { values } = parseArgs({ options: { port: { type: 'string' } } });
  await page.rebuild();
  // Without a port, esbuild takes a free one, 8000 if it can.
  const { port } = await page.serve({
    host: HOST,
    servedir: FOLDER,
    port: values.port === undefined ? undefined : Number(values.port),
  });
  // Left to itself, esbuild's own process can outlive this one, and keep the port.
  process.once('SIGTERM', () => page.dispose());
  console.log(`The playground is at http://${HOST}:${port}/ (Ctrl+C stops it)`);
} catch (error) {
  console.error(`The playground could not start: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
  await page.dispose();
}
