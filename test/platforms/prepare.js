// Installs the frameworks, builds a site with each, and unpacks WordPress. Build the project first.

import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { canRunWordPress } from '../../scripts/system-packages.js';
import { APPS, buildApp } from './helpers/apps.js';
import { BUILT } from './helpers/programs.js';
import { unpackWordPress } from './helpers/wordpress.js';

execFileSync(process.execPath, ['../../scripts/install.js'], {
  cwd: 'test/platforms',
  stdio: 'inherit',
});
rmSync(BUILT, { recursive: true, force: true });
for (const name of Object.keys(APPS)) await buildApp(name);
if (canRunWordPress()) await unpackWordPress();
