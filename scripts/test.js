// Runs every check, and ends with one line of counts.

import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { chooseBrowsers } from './browsers.js';
import { provideSystemPackages } from './system-packages.js';

const totals = { passed: 0, failed: 0 };

/** Runs a command, shows its output, and returns that with its exit status. */
function run(command, env = {}) {
  console.log(`\n> ${command}`);
  const child = spawn(command, { shell: true, env: { ...process.env, ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
      process.stdout.write(chunk);
    });
  }
  return new Promise((resolve) => {
    child.on('close', (code) =>
      resolve({ ok: code === 0, output: stripVTControlCharacters(output) }),
    );
  });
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

async function runQUnit(folder) {
  const result = await run(`qunit "${folder}/*.test.js"`);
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

  for (const browser of chooseBrowsers(['chromium', 'firefox', 'webkit'])) await runKarma(browser);
  await runQUnit('test/driven');
  await runQUnit('test/package');
}

await runAll();
console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 ? 1 : 0;
