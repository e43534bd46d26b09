import { article } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';

const HEADINGS = '<h2>A</h2><h4 id="own">B</h4><h5>C</h5><h2>&lt;D&gt;</h2>';

/** `options` may be a function of the page's jQuery. */
async function openDocout(options, content = HEADINGS) {
  const page = await openPage({ body: `<aside>old <b>text</b></aside>${article(content)}` });
  const markupBefore = page.document.body.outerHTML;
  const $article = page.$('article');
  $article.docout(typeof options === 'function' ? options(page.$) : options);
  return Object.assign(page, { $article, markupBefore });
}

QUnit.module('docout', () => {
  QUnit.test('prepends nested lists to the body', async (assert) => {
    const page = await openDocout();
    assert.strictEqual(
      page.document.body.firstChild.outerHTML,
      '<ul class="docout-root-wrap"><li><a href="#docout-0">A</a>' +
        '<ul class="docout-child-wrap docout-child-wrap-3"><li><a href="#own">B</a>' +
        '<ul class="docout-child-wrap docout-child-wrap-4"><li><a href="#docout-2">C</a>' +
        '</li></ul></li></ul></li><li><a href="#docout-3">&lt;D&gt;</a></li></ul>',
    );
  });

  QUnit.test('takes a target, elements and classes', async (assert) => {
    const options = { target: 'aside', elements: ['h2', 'h5'], rootClass: 'r', childClass: 'c' };
    const page = await openDocout(options);
    assert.strictEqual(page.find('aside').textContent, 'AC<D>old text');
    assert.deepEqual(page.texts('aside > .r .c.c-1 a'), ['C']);
  });

  QUnit.test("replace puts the target's content aside until destroy", async (assert) => {
    const page = await openDocout({ target: 'aside', replace: true });
    assert.strictEqual(page.find('aside').textContent, 'ABC<D>');
    page.$article.append('<h2>E</h2>');
    await page.until(() => page.find('aside').textContent === 'ABC<D>E');
    page.$('h2:last').remove();
    page.$article.docout('destroy');
    assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
  });

  QUnit.test('replace empties the target even with no headings', async (assert) => {
    const page = await openDocout({ target: 'aside', replace: true }, '');
    assert.strictEqual(page.find('aside').innerHTML, '');
    page.$article.docout('destroy');
    assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
  });

  QUnit.test('every target gets an outline, with the handlers of its hooks', async (assert) => {
    const page = await openPage({ body: `<aside>1</aside><aside>2</aside>${article(HEADINGS)}` });
    const { $ } = page;
    const gntLink = ($heading) =>
      $('<b>')
        .text($heading.text())
        .on('click', () => void assert.step('click'));
    $('article').docout({ target: 'aside', elements: ['h4'], gntLink });
    assert.deepEqual(page.texts('aside'), ['B1', 'B2']);
    $('b').trigger('click');
    assert.verifySteps(['click', 'click']);
    $('article').docout('destroy');
    assert.deepEqual(page.texts('aside'), ['1', '2']);
  });

  QUnit.test('a hook may give several elements, or HTML', async (assert) => {
    const hooks = ($) => ({
      gntLink: ($heading) => ($heading.is('h1') ? $('<i>1</i><b>2</b>') : '» <u>3</u>'),
      gntLinkWrap: () => '<li class="x"></li>',
      gntRootWrap: () => $('<ol></ol><menu></menu>'),
    });
    const page = await openDocout(hooks, '<h1>A</h1><h2>B</h2>');
    assert.deepEqual(page.texts('body > ol > .x, body > menu > .x'), ['12» 3', '12» 3']);
    page.$article.docout('destroy');
    assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
  });

  QUnit.test('the instance is in the data, with generate and settings', async (assert) => {
    const page = await openDocout({ immediate: false });
    const instance = page.$article.data('plugin_docout');
    instance.settings.elements = ['h5'];
    instance.generate();
    assert.deepEqual(page.texts('a'), ['C']);
    assert.strictEqual(instance, page.$article.docout('instance'));
  });

  QUnit.test('refuses to replace the content itself', async (assert) => {
    const page = await openDocout({ immediate: false });
    assert.throws(() => page.$article.docout({ replace: true }), /docout: option "target"/);
    assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
  });

  QUnit.test('immediate: false waits for generate, which never writes twice', async (assert) => {
    const page = await openDocout({ immediate: false });
    assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
    const once = page.$article.docout('generate')[0].parentNode.outerHTML;
    assert.deepEqual(page.texts('a'), ['A', 'B', 'C', '<D>']);
    page.$article.docout('generate');
    assert.strictEqual(page.document.body.outerHTML, once);
  });

  QUnit.test('hooks make each part', async (assert) => {
    const page = await openDocout(
      ($) => ({
        gntId: ($heading, index) => `${$heading.text()}${index}`,
        gntLink: ($heading) => $('<b>').text($heading.attr('id')),
        gntLinkWrap: ($heading) => $('<div>').addClass($heading[0].localName),
        gntRootWrap: (rootClass) => $('<nav>').addClass(rootClass),
        gntChildWrap: (childClass, level) => $('<menu>').addClass(childClass + level),
      }),
      '<h1>A</h1><h2>B</h2>',
    );
    assert.strictEqual(
      page.document.body.firstChild.outerHTML,
      '<nav class="docout-root-wrap"><div class="h1"><b>A0</b><menu class="docout-child-wrap1">' +
        '<div class="h2"><b>B1</b></div></menu></div></nav>',
    );
  });

  QUnit.test('a hook that throws is reported, and the usual part is made', async (assert) => {
    const fail = () => {
      throw new Error('oops');
    };
    const page = await openDocout({ gntLink: fail, gntId: fail }, '<h1>A</h1>');
    assert.deepEqual(page.texts('li > a[href="#docout-0"]'), ['A']);
    assert.strictEqual(page.spy.errors.length, 2);
  });

  QUnit.test('ids stay unique, whatever gntId says', async (assert) => {
    const page = await openDocout({ gntId: () => 'own' });
    assert.deepEqual(
      page.findAll('article > *').map(({ id }) => id),
      ['own-1', 'own', 'own-2', 'own-3'],
    );
  });

  QUnit.test('does not list its own outline', async (assert) => {
    const page = await openPage({ body: '<h1>A</h1>' });
    page.$(page.document).docout({ gntRootWrap: () => page.$('<div><h2>Contents</h2></div>') });
    page.$('body').append('<h1>B</h1>');
    await page.idle();
    assert.deepEqual(page.texts('a'), ['A', 'B']);
  });

  QUnit.test('with no target or no headings, warns and changes nothing', async (assert) => {
    const cases = [
      [{ target: '#none' }, HEADINGS, 'docout: found no target "#none"'],
      [{ target: 'aside' }, '', 'docout: found no headings'],
    ];
    for (const [options, content, warning] of cases) {
      const page = await openDocout(options, content);
      assert.true(page.spy.warnings[0].startsWith(warning), warning);
      assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
    }
  });
});
