// `innerHTML +=` makes a copy of a page that has our work in it. test/driven has Turbo and htmx.

import { openPage } from '../helpers/page.js';
import { CALLS, CSS, buildSet, goToSecond } from '../helpers/subjects.js';

const markupOf = async (page) => (
  await page.idle(),
  page.find('#a').outerHTML.replaceAll(' class=""', '')
);

/** The set's markup at its last section, and then at its second. */
async function walk(page) {
  await page.scroll(1700);
  const atLast = await markupOf(page);
  await goToSecond(page, 'a');
  return [atLast, await markupOf(page)];
}

for (const [title, call] of Object.entries(CALLS)) {
  const start = `function start() { if ($('#a')[0]) ${call} }`;

  QUnit.module(`a copied page: ${title}`, () => {
    QUnit.test('innerHTML += and a new call give the first result', async (assert) => {
      const page = await openPage({
        css: CSS,
        head: `<script>${start}</script>`,
        body: buildSet('a'),
      });
      const pristine = await markupOf(page);
      page.window.start();
      const first = await walk(page);
      assert.notStrictEqual(first[1], pristine);

      page.document.body.innerHTML += '';
      page.window.scrollTo(0, 0);
      page.window.start();
      assert.deepEqual(await walk(page), first);
    });
  });
}

QUnit.module('a copied page: lists that go on running', () => {
  const BODY = '<aside>Note</aside><nav></nav><article><h2>A</h2></article>';

  QUnit.test('a list whose container was written again is not doubled', async (assert) => {
    const page = await openPage({ body: BODY });
    page.$('article').docout({ target: 'aside' });
    page.$('nav').tableOfContents('article', { topLinks: true });
    for (const element of page.findAll('aside, nav, article')) element.innerHTML += '';
    page.$('article').append('<h2>B</h2>');
    await page.idle();
    assert.deepEqual(page.texts('aside, nav, article'), ['ABNote', 'A\nB', 'ATopBTop']);
  });

  QUnit.test('docout on the body draws into the copy of its target', async (assert) => {
    const page = await openPage({ body: BODY });
    page.$('body').docout({ target: 'aside', gntRootWrap: () => page.$('<div>') });
    page.document.body.innerHTML += '<h2>B</h2>';
    await page.idle();
    assert.deepEqual(page.texts('aside'), ['ABNote']);
  });

  QUnit.test('an outline goes with the content that was swapped out', async (assert) => {
    const page = await openPage({ body: `${BODY}<main><h2>M</h2></main>` });
    page.$('main, article').docout({ target: 'aside' });
    page.find('article').outerHTML = '<article><h2>B</h2></article>';
    page.$('article').docout({ target: 'aside' });
    assert.deepEqual(page.texts('aside'), ['BMNote']);
  });
});
