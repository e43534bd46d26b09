import { spawn } from 'node:child_process';
import { findBrowsers } from '../../scripts/browsers.js';

/** Starts WebKitGTK's MiniBrowser for Karma, on a screen of its own. */
export function WebKitLauncher(baseLauncherDecorator, captureTimeoutLauncherDecorator) {
  baseLauncherDecorator(this);
  captureTimeoutLauncherDecorator(this);
  this.name = 'WebKit';

  let screen;
  this.on('start', (url) => {
    const browser = [findBrowsers().webkit, '--geometry=1400x1100', url];
    const options = { detached: true, stdio: 'ignore' };
    screen = spawn('xvfb-run', ['-a', '-s', '-screen 0 1400x1200x24', ...browser], options);
    screen.on('exit', () => this._done());
  });
  // xvfb-run passes no signal on, so its whole process group is stopped.
  this.on('kill', (done) => {
    if (screen?.exitCode !== null) return done();
    screen.on('exit', () => done());
    process.kill(-screen.pid);
  });
}
