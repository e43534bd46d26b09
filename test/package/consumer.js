// A user's project: a folder outside the checkout, with the package installed in it.

import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';

QUnit.config.testTimeout = 600_000;

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'scrollnav-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** `npm test` passes its own settings down, and they would tie a command to the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_package_|npm_config_(local_prefix|loglevel|ignore_scripts)|GIT_)/.test(name),
  ),
);

/** Resolves to what a command prints. If it fails, the error holds that. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export function createFolder(name) {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

let tarball;

/** The path of what `npm pack` makes. */
export function pack() {
  tarball ??= run('.', 'npm', 'pack', '--pack-destination', scratch).then((output) =>
    join(scratch, output.trim().split('\n').at(-1)),
  );
  return tarball;
}

/** A new project, in which its user has typed `npm install` and these packages. */
export async function install(name, ...packages) {
  const folder = createFolder(name);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  await run(folder, 'npm', 'install', ...packages);
  return folder;
}

/** A project with the packed package. `others` are copied from the checkout, to spare the network. */
export async function createProject(name, others = []) {
  const folder = await install(name, await pack());
  for (const other of others) {
    cpSync(join('node_modules', other), join(folder, 'node_modules', other), { recursive: true });
  }
  return folder;
}

/** The files that a bundle has code from. In ours, a comment above each module gives its source. */
function findModules(script, payload) {
  const map = new SourceMap(payload);
  const labels = payload.sourcesContent.map((text, index) => {
    let label = payload.sources[index];
    return text
      .split('\n')
      .map((line) => (label = /^\/\/ (src\/\S+\.ts)$/.exec(line)?.[1] ?? label));
  });
  const modules = script.split('\n').flatMap((line, index) => {
    const { generatedLine, originalSource, originalLine } = map.findEntry(index, line.length);
    if (generatedLine !== index) return [];
    return labels[payload.sources.indexOf(originalSource)][originalLine];
  });
  return [...new Set(modules)];
}

/** Bundles an app as a script. `listModules` gives the files that it kept code from. */
export async function bundle(folder, contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder, loader: 'jsx' },
    absWorkingDir: folder,
    bundle: true,
    write: false,
    sourcemap: 'external',
    outfile: 'app.js',
    logLevel: 'silent',
    ...options,
  });
  const textOf = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text;
  const listModules = () => findModules(textOf('.js'), JSON.parse(textOf('.js.map')));
  return { script: textOf('.js'), css: textOf('.css'), listModules };
}

/** Opens a page that has no script but the app. */
export async function openApp(open, { script, css = '' }, body) {
  const page = await open({ body, css, jquery: null, scripts: [] });
  await page.addScriptTag({ content: script });
  return page;
}

/** The texts of the elements that match, once there is one. */
export async function textsOf(page, selector) {
  await page.waitForSelector(selector);
  return page.$$eval(selector, (all) => all.map((it) => it.textContent));
}
