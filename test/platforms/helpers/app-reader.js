// A reader of an app's site. Each step waits for what it must lead to, however slow the machine.

import { stillness } from '../../helpers/driver.js';

/** Only a failing test waits this long, in ms. */
export const PATIENCE = 120_000;

/** Runs in the page. */
function describe() {
  return {
    page: document.querySelector('h1').textContent,
    position: Math.round(scrollY),
    fragment: location.hash,
    entry: `${navigation.currentEntry.index + 1} of ${navigation.entries().length}`,
    target: document.querySelector(':target')?.id ?? null,
    isSameBody: document.body === window.notedBody,
    heard: window.heard.join(),
  };
}

/** Runs in the page. */
function startStep() {
  if (!window.heard) {
    for (const type of ['popstate', 'hashchange'])
      addEventListener(type, () => window.heard.push(type));
  }
  Object.assign(window, { heard: [], notedBody: document.body });
}

export class Reader {
  errors = [];

  /** `site` is the address that a page's name is added to. */
  constructor(tab, site, { isPlain = false } = {}) {
    Object.assign(this, { tab, site, isPlain });
    tab.setDefaultTimeout(PATIENCE);
    tab.on('pageerror', ({ message }) => this.errors.push(message));
  }

  until(condition, ...args) {
    return this.tab.waitForFunction(condition, { polling: 'raf' }, ...args);
  }

  /** Waits until the page that the address names shows, with a nav if it is to have one. */
  #arrive(name) {
    return this.until(
      (wanted, isPlain) => {
        const page = location.pathname.split('/').at(-1);
        const [heading, entry] = ['h2', '.scroll-nav__link'].map((it) =>
          document.querySelector(it),
        );
        return (
          window.isHydrated &&
          document.readyState === 'complete' &&
          page === (wanted ?? page) &&
          page === document.querySelector('h1')?.textContent &&
          (isPlain || entry?.textContent === heading?.textContent)
        );
      },
      name?.split('#')[0],
      this.isPlain,
    );
  }

  async #load(loading) {
    await loading;
    await this.#arrive();
    await this.tab.evaluate(startStep);
  }

  open(to) {
    return this.#load(this.tab.goto(`${this.site}/${to}`));
  }

  reload() {
    return this.#load(this.tab.reload());
  }

  /** Follows the router's own link. */
  async visit(to) {
    await this.tab.$eval(`#pages [href$="/${to}"]`, (link) => link.click());
    await this.#arrive(to);
  }

  async click(id) {
    const selector = `${this.isPlain ? '#plain' : '.scroll-nav'} [href$="#${id}"]`;
    await this.tab.$eval(selector, (link) => link.focus({ preventScroll: true }));
    await this.tab.keyboard.press('Enter');
    await this.until((it) => location.hash === `#${it}`, id);
    await this.landOn(id);
  }

  landOn(id) {
    return this.until(
      (it) => Math.abs(document.getElementById(it)?.getBoundingClientRect().top - 40) < 1,
      id,
    );
  }

  scroll(top) {
    return this.tab.evaluate((it) => scrollBy({ top: Number(it), behavior: 'instant' }), top);
  }

  async go(delta) {
    await this.tab.evaluate((by) => {
      history.go(Number(by));
      return new Promise((done) => addEventListener('popstate', () => done(), { once: true }));
    }, delta);
    await this.#arrive();
  }

  /** Takes a step such as `go -1`, which is the name of a method and its argument. */
  async take(step) {
    const [name, argument] = step.split(' ');
    if (name !== 'open') await this.tab.evaluate(startStep);
    await this[name](argument);
    await stillness(this.tab);
  }

  async look() {
    await stillness(this.tab);
    return this.tab.evaluate(describe);
  }

  /** Looks once the page has come to rest at one of the positions, or has had all the time to. */
  async restAt(...positions) {
    const deadline = performance.now() + PATIENCE;
    let seen;
    do seen = await this.look();
    while (!positions.includes(seen.position) && performance.now() < deadline);
    return seen;
  }
}
