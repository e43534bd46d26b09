// Installs the locked dependencies, unless they are there already. It may use only Node itself.

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readPackages = (file) => (existsSync(file) ? JSON.parse(readFileSync(file)).packages : {});

const installed = readPackages('node_modules/.package-lock.json');
const isCurrent = Object.entries(readPackages('package-lock.json')).every(
  ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
);

if (!isCurrent) {
  const command = 'npm ci --include=dev';
  process.exit(spawnSync(command, { stdio: 'inherit', shell: true }).status ?? 1);
}
