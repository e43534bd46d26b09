import { BUNDLE, CLASSIC, article, block, section } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';

const ORIGINAL = '/base/node_modules/scrollnav/dist/jquery.scrollNav.js';

/** The same page under the original and under ours. */
async function openBeside(file, content, options) {
  const pages = [];
  for (const script of [ORIGINAL, file]) {
    const body = `${block(200)}<aside></aside>${article(content)}`;
    const css = 'nav.scroll-nav { top: 200px }';
    const page = await openPage({ body, css, scripts: [script], jquery: '3.7' });
    page.$('article').scrollNav(options);
    pages.push(page);
  }
  return pages;
}

/** Every element's tag, id, classes, link, role and own text, nested as in the page. */
function describe(element) {
  const ownText = [...element.childNodes]
    .filter((it) => it.nodeType === 3)
    .map((it) => it.data.trim());
  const attributes = ['id', 'href', 'role'].map((name) => element.getAttribute(name));
  const summary = [element.localName, ...attributes, ...[...element.classList].sort(), ...ownText];
  return [summary.filter(Boolean).join(' '), ...[...element.children].map(describe)];
}

const plain = ['A', 'B', 'C'].map((text) => section(text, 800)).join('\n');
const nested = `<h1>Title</h1>${section('Early', 900, 'h3')}${plain}${section('C1', 700, 'h3')}${section('C2', 700, 'h3')}`;

QUnit.module('beside scrollnav 2.7.3', () => compareWith(BUNDLE));
QUnit.module('the classic file beside scrollnav 2.7.3', () => compareWith(CLASSIC));

function compareWith(file) {
  const openBoth = (content, options) => openBeside(file, content, options);
  const setups = {
    'the defaults': [plain],
    'content before the first heading': [`<p>Intro</p>${block(700)}${plain}`],
    'no Top entry or headline': [
      `<p>Intro</p>${plain}`,
      { showTopLink: false, showHeadline: false },
    ],
    'other names': [plain, { className: 'toc', sectionElem: 'div', headlineText: 'Contents' }],
    'another place': [
      plain,
      { insertTarget: 'aside', insertLocation: 'appendTo', scrollOffset: 20 },
    ],
  };
  for (const [name, [content, options]] of Object.entries(setups)) {
    QUnit.test(`the same elements, classes and ids with ${name}`, async (assert) => {
      const [original, ours] = await openBoth(content, options);
      for (const position of [0, 500, 1100, 1400, 1900, 100]) {
        for (const page of [original, ours]) await page.scroll(position);
        assert.deepEqual(
          describe(ours.document.body),
          describe(original.document.body),
          `at ${position}`,
        );
      }
    });
  }

  QUnit.test('the same with sub-sections, and after a click', async (assert) => {
    const [original, ours] = await openBoth(nested, { subSections: 'h3', speed: 50 });
    for (const page of [original, ours]) {
      page.find('a[href="#scrollNav-4-1"]').click();
      await page.idle();
    }
    assert.strictEqual(ours.window.scrollY, original.window.scrollY);
    assert.deepEqual(describe(ours.document.body), describe(original.document.body));
  });

  QUnit.test.each(
    'the same place beside the body',
    ['insertBefore', 'insertAfter'],
    async (assert, insertLocation) => {
      const seen = [];
      for (const script of [ORIGINAL, file]) {
        const css =
          'body { position: absolute; left: 200px; margin: 0 } nav.scroll-nav { position: fixed; inset: auto }';
        const page = await openPage({ body: plain, css, scripts: [script], jquery: '3.7' });
        page.$('body').scrollNav({ insertLocation });
        await page.scroll(900);
        const order = [...page.document.documentElement.children].map((it) => it.localName);
        seen.push([order, page.find('nav').getBoundingClientRect().left, page.texts('.active')]);
        page.$('body').scrollNav('destroy');
        assert.strictEqual(page.find('nav'), null);
      }
      assert.deepEqual(seen[1], seen[0]);
      assert.deepEqual(seen[1].slice(1), [0, ['B']]);
    },
  );

  QUnit.test(
    'with observe: false, labels stay when the page rewords its headings',
    async (assert) => {
      for (const page of await openBoth(plain, { observe: false })) {
        page.$('h2').text('Reworded');
        await page.idle();
        assert.deepEqual(page.texts('nav a'), ['A', 'B', 'C']);
      }
    },
  );

  QUnit.test(
    'on purpose, a sub-section is not active until it reaches the line',
    async (assert) => {
      const pages = await openBoth(nested, { subSections: 'h3' });
      for (const page of pages) await page.scroll(3200);
      const lit = pages.map((page) => page.texts('.active > a'));
      assert.deepEqual(lit, [['C', 'C1'], ['C']]);
    },
  );

  QUnit.test('on purpose, loose text stays in its place', async (assert) => {
    const pages = await openBoth('<h2>A</h2>b<p>c</p>');
    assert.deepEqual(
      pages.map((page) => page.find('article').textContent),
      ['Acb', 'Abc'],
    );
  });
}
