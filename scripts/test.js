// Runs every check, and ends with one line of counts.

import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { chooseBrowsers } from './browsers.js';
import { provideSystemPackages } from './system-packages.js';

/** Browser tests mostly wait for frames, so a few suites share even two cores well. */
const AT_ONCE = 3;

const totals = { passed: 0, failed: 0 };

/** Runs a command, and returns its output and whether it succeeded. Output is shown whole, at the end. */
async function run(command, env = {}) {
  const title = [...Object.entries(env).map((pair) => pair.join('=')), command].join(' ');
  console.log(`Starting: ${title}`);
  const child = spawn(command, { shell: true, env: { ...process.env, ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (output += chunk));
  const [code] = await once(child, 'close');
  console.log(`\n> ${title}\n${output}`);
  return { ok: code === 0, output: stripVTControlCharacters(output) };
}

/** A run that broke down, or ran nothing, counts as a failure even if no test failed. */
function count({ ok }, passed, failed) {
  totals.passed += passed;
  totals.failed += failed || Number(!ok || passed === 0);
}

async function check(command) {
  const result = await run(command);
  count(result, Number(result.ok), 0);
  return result.ok;
}

async function runKarma(browser) {
  const result = await run('npm run -s test:browser', { BROWSERS: browser });
  const summaries = [...result.output.matchAll(/Executed (\d+) of \d+(?: \((\d+) FAILED\))?/g)];
  const [, executed = 0, failed = 0] = summaries.at(-1) ?? [];
  count(result, executed - failed, Number(failed));
}

async function runQUnit(script, env) {
  const result = await run(`npm run -s ${script}`, env);
  const read = (name) => Number(new RegExp(`^# ${name} (\\d+)`, 'm').exec(result.output)?.[1] ?? 0);
  count(result, read('pass'), read('fail'));
}

function hashDist() {
  const hash = createHash('sha256');
  const files = existsSync('dist') ? readdirSync('dist', { recursive: true }).sort() : [];
  for (const file of files.map((it) => join('dist', it))) {
    if (statSync(file).isFile()) hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

async function runAll() {
  if (!provideSystemPackages()) return count({ ok: false }, 0, 1);
  await check('npm run -s lint');
  await check('npm run -s types');

  const committed = hashDist();
  if (!(await check('npm run -s build'))) return;
  if (hashDist() !== committed) {
    console.log('dist/ was stale. It is now rebuilt: commit it.');
    if (process.env.CI) totals.failed++;
  }

  const suites = [
    ...chooseBrowsers(['webkit', 'firefox', 'chromium']).map((name) => () => runKarma(name)),
    ...chooseBrowsers(['firefox', 'chromium']).map(
      (name) => () => runQUnit('test:driven', { BROWSERS: name }),
    ),
    () => runQUnit('test:package'),
  ];
  const work = async () => {
    while (suites.length > 0) await suites.shift()();
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}

await runAll();
console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 ? 1 : 0;
