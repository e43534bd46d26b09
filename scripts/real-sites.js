// Sites that other people made, for the tests to run on. They are unpacked, never installed or committed.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { findOnPath } from './browsers.js';

const DEBIAN = [
  ...[
    'python-attr-doc',
    'mkdocs-doc',
    'libjsoncpp-doc',
    'libcommons-lang3-java-doc',
    'r-doc-html',
    'nodejs-doc',
  ],
  ...['python3.11-doc', 'git-doc', 'postgresql-doc-15', 'python-flask-doc'],
  // Their themes link into these.
  ...[
    'sphinx-rtd-theme-common',
    'libjs-sphinxdoc',
    'libjs-jquery',
    'libjs-jquery-ui',
    'libjs-underscore',
  ],
  ...['libjs-bootstrap4', 'libjs-popper.js', 'fonts-font-awesome'],
];

const NPM = ['clean-blog@6.0.9', 'creative@7.0.7', 'resume@7.0.6', 'grayscale@7.0.6'].map(
  (it) => `startbootstrap-${it}`,
);

const version = createHash('sha256')
  .update([...DEBIAN, ...NPM].join())
  .digest('hex')
  .slice(0, 8);

/** Holds `usr/` as Debian would, and `npm/<package>/`. */
export const SITES_ROOT = join(tmpdir(), `jquery-scrollnav-sites-${version}`);

export const hasSites = () => existsSync(SITES_ROOT);

/** Downloads the sites, unless they are there already. It needs Debian's `apt-get`, but not root. */
export function provideSites() {
  if (hasSites() || !findOnPath('apt-get')) return;
  const work = mkdtempSync(`${SITES_ROOT}-`);
  const root = join(work, 'root');
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd: work, encoding: 'utf8', stdio: 'pipe' });
  try {
    run('apt-get', 'download', ...DEBIAN);
    for (const file of readdirSync(work)) run('dpkg-deb', '--extract', file, root);
    for (const { name, filename } of JSON.parse(
      run('npm', 'pack', '--json', '--loglevel=error', ...NPM),
    )) {
      mkdirSync(join(root, 'npm', name), { recursive: true });
      run('tar', '-xzf', filename, '-C', join(root, 'npm', name), '--strip-components=1');
    }
    for (const link of run('find', root, '-type', 'l', '-lname', '/*')
      .split('\n')
      .filter(Boolean)) {
      const target = join(root, readlinkSync(link));
      rmSync(link);
      symlinkSync(relative(dirname(link), target), link);
    }
    renameSync(root, SITES_ROOT);
  } finally {
    rmSync(work, { recursive: true });
  }
}
