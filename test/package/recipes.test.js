import { readFileSync } from 'node:fs';
import { frames } from '../helpers/driver.js';
import { inEachBrowser } from '../helpers/in-each-browser.js';
import { article, block, section } from '../helpers/markup.js';
import { bundle, openApp, textsOf } from './consumer.js';

const RECIPES = new Map(
  readFileSync('docs/recipes.md', 'utf8')
    .split(/^## /m)
    .slice(1)
    .map((part) => [part.split('\n')[0], /```jsx?\n(.*?)```/s.exec(part)[1]]),
);

/** Opens the recipe's code with `usage` after it. The checkout resolves the package's own name. */
async function openRecipe(open, title, usage, body) {
  const app = await bundle(process.cwd(), RECIPES.get(title) + usage, { jsx: 'automatic' });
  return openApp(open, app, body);
}

async function scroll(page, top) {
  await page.evaluate((y) => scrollTo(0, y), top);
  await frames(page);
}

const untilText = (page, selector, text) =>
  page.waitForFunction(
    (at, it) => document.querySelector(at)?.textContent === it,
    {},
    selector,
    text,
  );

const TESTS = {
  async 'A React hook'(assert, openWith) {
    const page = await openWith(
      `import { StrictMode } from 'react';
      import { createRoot } from 'react-dom/client';
      const root = (window.root = createRoot(document.querySelector('main')));
      function Section({ title }) {
        useEffect(() => void (window.mounts = (window.mounts ?? 0) + 1), []);
        return <><h2>{title}</h2><p style={{ height: 900 }} /></>;
      }
      window.render = (...titles) => root.render(
        <StrictMode><Page>{titles.map((it) => <Section key={it} title={it} />)}</Page></StrictMode>,
      );
      render('One', 'Two');`,
      '<main></main>',
    );
    assert.deepEqual(await textsOf(page, 'aside nav li > a'), ['One', 'Two']);
    assert.strictEqual(await page.evaluate('mounts'), 4, 'StrictMode mounted everything twice');

    await scroll(page, 1000);
    await untilText(page, 'header', 'Two');
    await page.evaluate(`render('Two', 'Three', 'One')`);
    await untilText(page, 'nav li:last-child', 'One');
    assert.deepEqual(await textsOf(page, 'nav li > a'), ['Two', 'Three', 'One']);

    await page.evaluate('root.unmount()');
    assert.strictEqual(await page.$eval('body', (it) => it.className + it.textContent), '');
    assert.deepEqual(await page.evaluate('[...spy.errors, ...spy.warnings]'), []);
  },

  async 'Content swapped by a router'(assert, openWith) {
    const page = await openWith(
      `window.visit = (html, fragment) =>
        showRoute(document.createRange().createContextualFragment(html), fragment);`,
      `<main>${section('Home', 900)}</main>`,
    );
    const visit = (...args) => page.evaluate((all) => window.visit(...all), args);
    assert.deepEqual(await textsOf(page, 'nav li > a'), ['Home']);

    await visit(section('Install', 900) + section('First steps', 900), '#first-steps');
    assert.deepEqual(await textsOf(page, 'nav li > a'), ['Install', 'First steps']);
    await page.waitForFunction('scrollY === 860');
    assert.deepEqual(await textsOf(page, '[aria-current]'), ['First steps']);

    await visit(section('About', 900) + section('Contact', 900));
    await frames(page);
    assert.deepEqual(await textsOf(page, '[aria-current]'), ['About']);
    assert.strictEqual(await page.evaluate('location.hash'), '');
  },

  async 'A nav from CMS data'(assert, openWith) {
    const blocks = [
      { slug: 'plans', title: 'Plans', blocks: [{ slug: '2.free', title: '<b>Free</b>' }] },
      { slug: 'draft', title: 'Not published' },
      { slug: 'faq', title: 'Questions' },
    ];
    const page = await openWith(
      `addNav(document.querySelector('article'), ${JSON.stringify({ blocks })});`,
      article(
        ['plans', '2.free', 'faq'].map((id) => `<div id="${id}">${block(900)}</div>`).join(''),
      ),
    );
    assert.deepEqual(await textsOf(page, 'nav li > a'), ['Plans', '<b>Free</b>', 'Questions']);
    await scroll(page, 1000);
    assert.deepEqual(await textsOf(page, '.active > a'), ['Plans', '<b>Free</b>']);
  },
};

// The document gives the list, so a recipe with no test fails.
inEachBrowser('recipes', (open) => {
  for (const title of RECIPES.keys()) {
    QUnit.test(title, (assert) =>
      TESTS[title](assert, (usage, body) => openRecipe(open, title, usage, body)),
    );
  }
});
