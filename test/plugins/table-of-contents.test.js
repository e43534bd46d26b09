import { article, block, section } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';

const HEADINGS = '<h1>One</h1><h2>Two</h2><h3>Three</h3><h4>Four</h4><h2 id="own">Two</h2>';

async function openToc({ tag = 'div', content = HEADINGS, args = [], ...rest } = {}) {
  const page = await openPage({ body: `<${tag} id="toc"></${tag}>${article(content)}`, ...rest });
  const markupBefore = page.document.body.outerHTML;
  const $toc = page.$('#toc').tableOfContents(...args);
  return Object.assign(page, { $toc, markupBefore, labels: () => page.texts('#toc a') });
}

QUnit.module('tableOfContents', () => {
  for (const tag of ['ol', 'ul']) {
    QUnit.test(`an ${tag} gets nested lists of its own kind`, async (assert) => {
      const { $toc } = await openToc({ tag });
      assert.strictEqual(
        $toc.html(),
        `<li><a href="#one">One</a><${tag}><li><a href="#two">Two</a><${tag}>` +
          `<li><a href="#three">Three</a></li></${tag}></li>` +
          `<li><a href="#own">Two</a></li></${tag}></li>`,
      );
    });
  }

  QUnit.test('any other container gets flat links, with depths from startLevel', async (assert) => {
    const classesOf = (page) => page.findAll('#toc > a').map((link) => link.className);
    assert.deepEqual(
      classesOf(await openToc()),
      [1, 2, 3, 2].map((depth) => `toc-depth-${depth}`),
    );
    const args = [null, { startLevel: 3, depth: 9, levelClass: 'entry d%' }];
    assert.deepEqual(classesOf(await openToc({ args })), ['entry d1', 'entry d2']);
  });

  QUnit.test('the scope is a selector, an element, a list or the document', async (assert) => {
    const page = await openToc({
      content: '<main><h2>A</h2><div class="p"><h2>B</h2></div></main><p class="p"></p><h2>C</h2>',
    });
    const scopes = [
      ['main', 'AB'],
      ['main, .p', 'AB'],
      ['.p:first', 'B'],
      [page.find('.p'), 'B'],
      [page.$('.p'), 'B'],
      [page.document, 'ABC'],
      [page.$(page.document), 'ABC'],
      [{ depth: 2 }, 'ABC'],
    ];
    for (const [scope, text] of scopes) {
      assert.strictEqual(page.$toc.tableOfContents(scope).find('a').text(), text);
    }
    assert.throws(() => page.$toc.tableOfContents('h2['), /tableOfContents: option "scope"/);
    assert.throws(() => page.$toc.tableOfContents(7), /tableOfContents: option "scope" got 7/);
  });

  QUnit.test('a scope that is not on this page earns a warning', async (assert) => {
    const page = await openToc({ args: ['aside'] });
    assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
    assert.true(page.spy.warnings[0].startsWith('tableOfContents: found no scope "aside"'));
  });

  QUnit.test('defaultOptions may be changed or replaced', async (assert) => {
    const page = await openToc();
    page.$.TableOfContents.defaultOptions.depth = 1;
    assert.strictEqual(page.$toc.tableOfContents().text(), 'One');
    page.$.TableOfContents.defaultOptions = { startLevel: 4 };
    assert.strictEqual(page.$toc.tableOfContents().text(), 'Four');
  });

  QUnit.test('new ids are unique slugs, and labels leave out permalinks', async (assert) => {
    const content = `<p id="intro"></p><h1>Intro</h1><h1>Intro<a href="#x">¶</a></h1><h1> </h1>
      <h1>Привет, мир!</h1><h1 hidden>Hidden</h1>`;
    const page = await openToc({ content });
    assert.deepEqual(page.labels(), ['Intro', 'Intro', 'Привет, мир!']);
    assert.deepEqual(
      page.findAll('#toc a').map((link) => link.getAttribute('href')),
      ['#intro-1', '#intro-2', '#привет-мир'],
    );
  });

  QUnit.test(
    "levelText is the author's HTML, and the heading's text stays text",
    async (assert) => {
      const text = '<img src=x onerror="throw 1"> $& 5%';
      const page = await openToc({
        content: `<h1>${text.replace('<', '&lt;')}</h1>`,
        args: [null, { levelText: '<b title="%" style="width: 50%">&raquo; %</b>' }],
      });
      const bold = page.find('#toc a > b');
      assert.deepEqual(
        [bold.textContent, bold.title, bold.style.width],
        [`» ${text}`, text, '50%'],
      );
      assert.strictEqual(page.find('img'), null);
    },
  );

  QUnit.test('topLinks lead to the body, and stay out of the labels', async (assert) => {
    const page = await openToc({ args: [null, { depth: 1, topLinks: true }] });
    assert.deepEqual(page.texts('h1 > a.toc-top-link[href="#toc-top"]'), ['Top']);
    assert.strictEqual(page.document.body.id, 'toc-top');
    page.$toc.tableOfContents('destroy');
    assert.strictEqual(page.document.body.outerHTML, page.markupBefore);

    page.document.body.id = 'page';
    page.$toc.tableOfContents(null, { depth: 1, topLinks: '<i>100% up</i>', topLinkClass: 'up' });
    page.$('article').append('<h1>More</h1>');
    await page.until(() => page.labels().length === 2);
    assert.deepEqual(page.labels(), ['One', 'More']);
    assert.deepEqual(page.texts('h1 > a.up[href="#page"] > i'), ['100% up', '100% up']);
  });

  QUnit.test('a heading that is written again keeps its top link', async (assert) => {
    const page = await openToc({ args: [null, { depth: 1, topLinks: true }] });
    page.find('h1').textContent = 'One';
    await page.until(() => page.find('h1 > a'));
    assert.deepEqual(page.labels(), ['One']);
  });

  QUnit.test('proportionateSpacing follows the content, with no overlap', async (assert) => {
    const page = await openToc({
      content: section('A', 1000) + section('B', 40) + section('C', 960),
      css: '#toc { position: fixed; right: 0; width: 100px; height: 400px; }',
      args: ['article', { proportionateSpacing: true }],
    });
    const getTops = () => page.findAll('#toc a').map((link) => link.offsetTop);
    assert.deepEqual(getTops(), [0, 200, 220]);
    page.$('article').append(block(2000));
    await page.until(() => getTops().join() === '0,100,120');
  });

  QUnit.test("the container's own content is put aside, and is not listed", async (assert) => {
    const page = await openPage({ body: '<nav><h2>Contents</h2></nav><h2>A</h2>' });
    const $nav = page.$('nav').tableOfContents();
    assert.strictEqual($nav.text(), 'A');
    $nav.prepend('Added later: ');
    page.$('body').append('<h2>B</h2>');
    await page.until(() => $nav.text() === 'Added later: A\nB');
    assert.strictEqual($nav.tableOfContents('destroy').html(), '<h2>Contents</h2>Added later: ');
  });

  QUnit.test('a container that holds the headings keeps them', async (assert) => {
    const page = await openPage({ body: article('<h2>A</h2>') });
    assert.strictEqual(page.$('article').tableOfContents('article').text(), 'AA');
  });

  QUnit.test('flat links have white space between them', async (assert) => {
    assert.strictEqual((await openToc()).find('#toc').innerText, 'One Two Three Two');
  });

  QUnit.test('new $.TableOfContents() does what the method does', async (assert) => {
    const { $, $toc, labels } = await openToc();
    for (const container of [$toc[0], $toc, '#toc']) {
      const instance = new $.TableOfContents(container, $('article'), { depth: '2' });
      assert.deepEqual(labels(), ['One', 'Two', 'Two']);
      assert.strictEqual(instance, $toc.tableOfContents('instance'));
      instance.destroy();
    }
    assert.throws(() => new $.TableOfContents(7), /option "container" got 7/);
  });

  QUnit.test('a container that is not yet in the page is filled at once', async (assert) => {
    const page = await openPage({ body: article('<h2>A</h2>') });
    const $toc = page.$('<ol>').tableOfContents();
    assert.strictEqual($toc.text(), 'A');
    page.$('article').append('<h2>B</h2>').before($toc);
    await page.until(() => $toc.text() === 'AB');
  });

  QUnit.test('waits for headings, and follows them', async (assert) => {
    const page = await openToc({
      content: '',
      css: '@media (width < 500px) { h3 { display: none } }',
    });
    assert.true(page.spy.warnings[0].includes('found no headings'));
    page.$('article').append('<h2>A</h2><h3>B</h3>');
    await page.until(() => page.labels().join() === 'A,B');
    page.find('h2').textContent = 'C';
    await page.until(() => page.labels().join() === 'C,B');
    await page.resize(400, 600);
    await page.until(() => page.labels().join() === 'C');
    assert.strictEqual(page.spy.warnings.length, 1);
  });

  QUnit.test('refuses more than 50,000 headings', async (assert) => {
    const page = await openToc({ content: `<div hidden>${'<h2>x</h2>'.repeat(50_001)}</div>` });
    assert.true(page.spy.warnings[0].includes('the limit is 50,000'));
    assert.strictEqual(page.find('h2[id], #toc a'), null);
  });
});
