import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowsers } from '../../scripts/browsers.js';

/** With no GPU, painting through emulated OpenGL costs four times as much. */
const PAINT_ON_CPU = { WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1', WEBKIT_DISABLE_DMABUF_RENDERER: '1' };

/** A test page is gone before optimized code would pay. */
const UNOPTIMIZED = { JSC_useDFGJIT: '0' };

/** Starts WebKitGTK's MiniBrowser for Karma, with a screen and a cache of its own. */
export function WebKitLauncher(baseLauncherDecorator, captureTimeoutLauncherDecorator) {
  baseLauncherDecorator(this);
  captureTimeoutLauncherDecorator(this);
  this.name = 'WebKit';

  let screen;
  this.on('start', (url) => {
    const profile = mkdtempSync(join(tmpdir(), 'scrollnav-webkit-'));
    const env = {
      ...process.env,
      ...PAINT_ON_CPU,
      ...UNOPTIMIZED,
      XDG_CACHE_HOME: profile,
      XDG_DATA_HOME: profile,
    };
    // Runs that start together would all find the same first free screen.
    const display = ['-n', String(100 + (process.pid % 10_000)), '-a'];
    const browser = [findBrowsers().webkit, '--geometry=1400x1100', url];
    const options = { detached: true, stdio: 'ignore', env };
    screen = spawn('xvfb-run', [...display, '-s', '-screen 0 1400x1200x24', ...browser], options);
    screen.on('exit', () => {
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
      this._done();
    });
  });
  // xvfb-run passes no signal on, so its whole process group is stopped.
  this.on('kill', (done) => {
    if (screen?.exitCode !== null) return done();
    screen.on('exit', () => done());
    process.kill(-screen.pid);
  });
}
