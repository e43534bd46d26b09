// One library on one page, in a renderer process of its own, with Chromium's counters.

import { storePage } from '../helpers/page-store.js';
import { LIBRARIES } from './libraries.js';
import { writePage } from './page.js';

const paths = new Map();

function pathOf(name, headings) {
  const key = `${name} ${headings}`;
  if (!paths.has(key)) paths.set(key, storePage(writePage(LIBRARIES[name], headings)));
  return paths.get(key);
}

class Tab {
  constructor(page, devtools, library) {
    Object.assign(this, { page, devtools, library });
  }

  probe(method, ...args) {
    return this.page.evaluate((name, rest) => window.probe[name](...rest), method, args);
  }

  start() {
    const { start, options } = this.library;
    return this.page.evaluate(`probe.start(${start}, ${JSON.stringify(options)})`);
  }

  async #readCounters() {
    const { metrics } = await this.devtools.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }

  /** What `act` costs the main thread, in ms of CPU time, and what it returns. */
  async time(act) {
    const before = await this.#readCounters();
    const result = await act();
    const after = await this.#readCounters();
    const spent = (counter) => after[counter] - before[counter];
    return {
      result,
      total: spent('TaskDuration') * 1000,
      script: spent('ScriptDuration') * 1000,
      layouts: spent('LayoutCount') + spent('RecalcStyleCount'),
    };
  }

  /** What is still alive after a garbage collection. `heap` is in kB. */
  async weigh() {
    await this.devtools.send('HeapProfiler.collectGarbage');
    const { JSHeapUsedSize, Nodes, JSEventListeners } = await this.#readCounters();
    return { heap: JSHeapUsedSize / 1000, nodes: Nodes, listeners: JSEventListeners };
  }
}

/** Gives `use` the page, loaded and laid out, with the library not yet started. */
export async function withTab({ browser, origin }, name, headings, use) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.setViewport({ width: 1200, height: 800 });
    await page.goto(origin + pathOf(name, headings), { timeout: 0 });
    const devtools = await page.createCDPSession();
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    const tab = new Tab(page, devtools, LIBRARIES[name]);
    await tab.probe('settle');
    return await use(tab);
  } finally {
    await context.close();
  }
}
