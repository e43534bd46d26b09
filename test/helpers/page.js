// Opens test pages in frames of their own, and closes them after each test.

import { buildPage } from './markup.js';

/** Only a failing test waits this long, in ms. */
const PATIENCE = 20_000;

const open = new Set();

QUnit.hooks.afterEach((assert) => {
  for (const page of open) {
    for (const message of page.spy?.uncaught ?? []) {
      assert.pushResult({ result: false, message: `uncaught in the page: ${message}` });
    }
    page.frame.remove();
  }
  open.clear();
});

export class Page {
  constructor(frame) {
    this.frame = frame;
    this.window = frame.contentWindow;
    this.document = frame.contentDocument;
    this.$ = this.window.jQuery;
    this.spy = this.window.spy;
  }

  find(selector) {
    return this.document.querySelector(selector);
  }

  findAll(selector) {
    return [...this.document.querySelectorAll(selector)];
  }

  texts(selector) {
    return this.findAll(selector).map((element) => element.textContent);
  }

  /** By the second frame, a scroll or a resize has been heard and answered. */
  async frames(count = 2) {
    for (let done = 0; done < count; done++) {
      await (this.spy?.frame() ?? new Promise((next) => this.window.requestAnimationFrame(next)));
    }
  }

  /** Waits for a condition, checking it each frame. */
  async until(condition) {
    const deadline = performance.now() + PATIENCE;
    while (!condition()) {
      if (performance.now() > deadline) throw new Error(`Never became true: ${condition}`);
      await this.frames(1);
    }
  }

  /** Waits until no timer or frame is pending, and nothing has woken for a few frames. */
  async idle() {
    let [quiet, wakeUps] = [0, -1];
    await this.until(() => {
      quiet = this.spy.countPending() === 0 && this.spy.wakeUps === wakeUps ? quiet + 1 : 0;
      wakeUps = this.spy.wakeUps;
      return quiet >= 3;
    });
  }

  async scroll(top, scroller = this.window) {
    scroller.scrollTo({ top, behavior: 'instant' });
    await this.frames();
  }

  async resize(width, height) {
    Object.assign(this.frame.style, { width: `${width}px`, height: `${height}px` });
    await this.until(() => this.window.innerWidth === width && this.window.innerHeight === height);
    await this.frames(3);
  }

  /** Starts recording every change to the DOM. The returned function gives those so far. */
  recordWrites(root = this.document) {
    const records = [];
    const observer = new MutationObserver((batch) => records.push(...batch));
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    return () => [...records, ...observer.takeRecords()];
  }
}

export async function openUrl(url, { width = 800, height = 600 } = {}) {
  const frame = document.createElement('iframe');
  frame.style.cssText = `position: fixed; top: 0; left: 0; border: 0; width: ${width}px; height: ${height}px`;
  // The page is still laid out and gets its frames, but nobody needs its pixels.
  frame.style.opacity = '0';
  frame.src = url;
  await new Promise((loaded) => {
    frame.onload = loaded;
    document.body.append(frame);
  });
  const page = new Page(frame);
  open.add(page);
  return page;
}

/** Takes the options of `buildPage`, or `source` as the page's text or bytes. */
export async function openPage({ source, headers = {}, hash = '', ...options }) {
  const stored = await fetch('/pages', {
    method: 'POST',
    headers: { 'page-headers': JSON.stringify(headers) },
    body: source ?? buildPage(options),
  });
  return openUrl((await stored.text()) + hash, options);
}
