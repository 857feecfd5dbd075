// What `npm run build` makes. Every dependency is bundled, so the package installs none.
import { chmod, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build, type BuildOptions, type InlineConfig, type Plugin, type Rolldown } from 'vite';
import { APPLICATION_FILE } from '../src/workspace/web-page';
import { writeDeclarations } from './declarations';
import { completeLicenses } from './licenses';
import { oneFile, selfContained } from './one-file';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Vite would turn `const` into `var`, and V8 then looks the scratch arrays of hot loops up at every use. */
const keepConstants = { topLevelVar: false };

/** MathJax would bundle its default font beside the one that we use. */
const resolve = { alias: [{ find: /^#default-font/, replacement: '@mathjax/mathjax-tex-font/mjs' }] };

/** Vite writes the licences of what a bundle holds. */
const license = { fileName: 'licenses.md' };

const wholeLicenses: Plugin = {
  name: 'whole-licenses',
  writeBundle: ({ dir }) => completeLicenses(join(dir!, license.fileName), join(root, 'node_modules')),
};

const checks = { bundlerTimings: false };

/** Under Node, the Unicode tables of fontkit and pdfkit are read from a file that a bundle does not have beside it. */
const inlinedTries: Plugin = {
  name: 'inlined-tries',
  enforce: 'pre',
  load: (id) => (id.endsWith('/binaryTrie.node.js') ? "export * from './binaryTrie.browser.js';" : null),
};

/** Commander loads this for commands that are programs of their own. We have none, and it brings all of Node's networking. */
const noSubprocesses: Plugin = {
  name: 'no-subprocesses',
  transform: (code, id) =>
    id.endsWith('/commander/lib/command.js') ? code.replace("require('node:child_process')", 'null') : null,
};

/**
 * Reading its source is a third of the time of a small command, so it is short, in ASCII and in CommonJS, which Node loads
 * soonest. Functions keep their names, for profiles and stack traces.
 */
const quickToLoad = {
  format: 'cjs',
  charset: 'ascii',
  comments: false,
  minify: { compress: false, mangle: { keepNames: true } },
} as const;

/** With all that it imports. A call from one CommonJS file to another goes through a getter, which hot loops cannot afford. */
const core = { name: 'core', test: /src[\\/](classgroup[\\/]methods|field[\\/]build-field)\.ts$/ };

async function bundleForNode(
  entries: Record<string, string>,
  outDir: string,
  extension = 'cjs',
): Promise<void> {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    resolve,
    plugins: [wholeLicenses, inlinedTries, noSubprocesses],
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node18',
      outDir,
      emptyOutDir: true,
      license,
      rolldownOptions: {
        input: Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, join(root, file)])),
        external: ['electron'],
        checks,
        output: {
          ...quickToLoad,
          ...keepConstants,
          codeSplitting: { groups: [core] },
          entryFileNames: `[name].${extension}`,
          chunkFileNames: `[name]-[hash].${extension}`,
        },
      },
    },
  });
}

/** One build serves Node, bundlers and browsers: it takes the browser builds of its dependencies, which need no module of Node. */
async function bundleLibrary(outDir: string): Promise<void> {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    resolve,
    plugins: [wholeLicenses],
    // pdfkit will not load without an address of its own, which it never uses and a CommonJS bundle does not have.
    define: { 'import.meta.url': '"file:///"' },
    build: {
      lib: { entry: { index: join(root, 'src/index.ts') }, formats: ['es'] },
      target: 'es2022',
      minify: false,
      outDir,
      emptyOutDir: true,
      license,
      reportCompressedSize: false,
      // Otherwise the entry also exports what it shares with the chunks that draw figures.
      rolldownOptions: { preserveEntrySignatures: 'strict', checks, output: keepConstants },
    },
  });
}

/** Every browser we run on reads WOFF2, so the older formats in the font packages are dead weight. */
const onlyWoff2: Plugin = {
  name: 'only-woff2',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('.css') ? code.replace(/,\s*url\([^)]+\.(woff|ttf)\)\s*format\([^)]+\)/g, '') : null,
};

const pageConfig = (plugin: Plugin, own: BuildOptions): InlineConfig => ({
  root: join(root, 'renderer'),
  base: './',
  configFile: false,
  logLevel: 'warn',
  resolve,
  plugins: [svelte({ configFile: false }), onlyWoff2, plugin],
  build: {
    target: ['chrome114', 'firefox125', 'safari17'],
    reportCompressedSize: false,
    chunkSizeWarningLimit: Infinity,
    ...own,
  },
});

const bundleSite = (outDir: string): Promise<unknown> =>
  build({
    ...pageConfig(wholeLicenses, {
      outDir,
      emptyOutDir: true,
      license,
      assetsInlineLimit: 0,
      rolldownOptions: { checks },
    }),
    worker: { format: 'es' },
  });

/** The same page as one script and one style sheet, which hold its workers, fonts and pictures. */
async function bundleWhole(): Promise<{ code: string; style: string }> {
  const { output } = (await build({
    ...pageConfig(selfContained, {
      write: false,
      cssCodeSplit: false,
      modulePreload: false,
      assetsInlineLimit: Infinity,
      rolldownOptions: { input: join(root, 'renderer/main.ts'), checks, output: { format: 'iife' } },
    }),
    define: { 'import.meta': '{ "url": "file:///" }', 'import.meta.url': '"file:///"' },
  })) as Rolldown.RolldownOutput;
  const sheet = output.find(({ fileName }) => fileName.endsWith('.css')) as Rolldown.OutputAsset;
  return { code: output[0].code, style: String(sheet.source) };
}

async function makeExecutable(script: string): Promise<void> {
  const code = await readFile(script, 'utf8');
  await writeFile(script, code.replace(/^(#!.*\n)?/, '#!/usr/bin/env node\n'));
  await chmod(script, 0o755);
}

const WORKER = 'src/engine/node/worker.ts';

/** Each target writes the folder of its own name under `dist`. */
export const targets: Record<string, (dist: string) => Promise<unknown>> = {
  async cli(dist) {
    const outDir = join(dist, 'cli');
    await bundleForNode({ main: 'src/cli/main.ts', worker: WORKER }, outDir, 'js');
    await writeFile(join(outDir, 'package.json'), JSON.stringify({ type: 'commonjs' }));
    await makeExecutable(join(outDir, 'main.js'));
  },

  async electron(dist) {
    const entries = { main: 'electron/main.ts', utility: 'electron/utility.ts', worker: WORKER };
    await bundleForNode(entries, join(dist, 'electron'));
    // A sandboxed preload cannot require a shared chunk, so it is bundled alone.
    const preload = { preload: 'electron/preload.ts' };
    await bundleForNode(preload, join(dist, 'electron/preload'));
    // Electron is started on this folder. npm would pack the `main` of our own package.json, whatever `files` says.
    const { name, productName, desktopName, version } = JSON.parse(
      await readFile(join(root, 'package.json'), 'utf8'),
    );
    const application = { name, productName, desktopName, version, main: 'main.cjs' };
    await writeFile(join(dist, 'electron/package.json'), JSON.stringify(application));
  },

  async page(dist) {
    const outDir = join(dist, 'page');
    const [, whole] = await Promise.all([bundleSite(outDir), bundleWhole()]);
    const [icon, ...licenses] = await Promise.all(
      [join(root, 'build/icon.svg'), join(root, 'LICENSE'), join(outDir, license.fileName)].map((path) =>
        readFile(path, 'utf8'),
      ),
    );
    await writeFile(
      join(outDir, APPLICATION_FILE),
      oneFile({ ...whole, icon, licenses: licenses.join('\n') }),
    );
  },

  async library(dist) {
    const outDir = join(dist, 'library');
    await bundleLibrary(outDir);
    await writeDeclarations(join(root, 'build/tsconfig.library.json'), join(outDir, 'types'));
  },
};
