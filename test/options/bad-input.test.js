import { article, section } from '../helpers/markup.js';
import { SEVEN, openNav } from '../helpers/nav-page.js';
import { openPage } from '../helpers/page.js';

QUnit.module('bad input', () => {
  const wrong = [
    [{ throttle: 'soon' }, 'option "throttle" got "soon", but takes a number, 0 or more.'],
    [{ throttle: NaN }, 'option "throttle" got NaN, but takes a number, 0 or more.'],
    [{ sections: 'h2[' }, 'option "sections" got "h2[", but takes a valid selector.'],
    [{ ignore: '' }, 'option "ignore" got "", but takes a valid selector.'],
    [{ axis: 'z' }, 'option "axis" got "z", but takes "x" or "y".'],
    [{ onInit: 3 }, 'option "onInit" got 3, but takes a function.'],
    [{ sectionElem: '<div>' }, 'option "sectionElem" got "<div>", but takes a tag name.'],
    [
      { subSections: ['h3', '>'] },
      'option "subSections" got ["h3",">"], but takes a valid selector or',
    ],
    [
      { easing: 'bounce' },
      'option "easing" got "bounce", but takes a function or one of linear, swing',
    ],
    [{ items: [{ id: 1 }] }, 'option "items" got [{"id":1}], but takes an array of { id, text }'],
    [7, 'got 7 as options, but takes an object.'],
  ];
  QUnit.test('a wrong option is named before the page is touched', async (assert) => {
    const page = await openPage({ body: article(SEVEN) });
    const getWrites = page.recordWrites();
    for (const [options, message] of wrong) {
      const isExpected = (error) => error.message.startsWith(`scrollNav: ${message}`);
      assert.throws(() => page.$('article').scrollNav(options), isExpected, message);
    }
    assert.deepEqual([getWrites(), page.$('article').scrollNav('instance')], [[], undefined]);
  });

  QUnit.test('a wrong update leaves a running nav as it was', async (assert) => {
    const page = await openNav();
    assert.throws(() => page.$article.scrollNav({ wrap: false, throttle: -1 }), /throttle/);
    await page.scroll(500);
    assert.deepEqual([page.lit(), page.nav.option('wrap')], ['S2', true]);
  });

  QUnit.test('an unknown option earns one warning, with the nearest name', async (assert) => {
    const nearest = {
      subsections: 'subSections',
      scrolOffset: 'scrollOffset',
      offset: 'scrollOffset',
      sped: 'speed',
    };
    for (const [typo, name] of Object.entries(nearest)) {
      const page = await openNav({ body: article(section('A')).repeat(2), options: { [typo]: 1 } });
      assert.deepEqual(
        [...page.spy.warnings],
        [`scrollNav: unknown option "${typo}". Did you mean "${name}"?`],
      );
      assert.deepEqual(page.labels(), ['A', 'A']);
    }
  });

  QUnit.test('attribute values are read as meant', async (assert) => {
    const attributes = `data-scroll-nav='{"throttle": 5}' data-scroll-offset="80px" data-fixed-margin=" 80 "
      data-wrap="FALSE" data-arrow-keys data-sub-sections="['h3', 'h4']" data-speed="0.2s" data-axis="Y"
      data-headline-text="2024" data-top-link-text="False" data-ignore="[data-x]" data-sync-hash="data-sync-hash"
      data-insert-location="InsertAfter" data-unrelated="1"`;
    const page = await openPage({ body: article(SEVEN, attributes) });
    assert.propContains(page.$('article').scrollNav('option'), {
      ...{
        throttle: 5,
        scrollOffset: 80,
        fixedMargin: 80,
        wrap: false,
        arrowKeys: true,
        speed: 200,
        axis: 'y',
      },
      ...{
        subSections: ['h3', 'h4'],
        headlineText: '2024',
        topLinkText: 'False',
        ignore: '[data-x]',
      },
      ...{ syncHash: true, insertLocation: 'insertAfter' },
    });
    assert.deepEqual([...page.spy.warnings, ...page.spy.errors], []);
  });

  QUnit.test('bad markup on one element is logged, and the others start', async (assert) => {
    const bad = article(section('Bad'), 'data-scroll-nav="" data-speed="soon"');
    const page = await openPage({ body: bad + article(section('Good'), 'data-scroll-nav') });
    assert.deepEqual([page.texts('nav a'), page.find('article').outerHTML], [['Good'], bad]);
    assert.deepEqual(
      [...page.spy.errors],
      ['TypeError: scrollNav: option "speed" got "soon", but takes a number, 0 or more.'],
    );
  });

  QUnit.test('with no headings it fails, and recovers when they arrive', async (assert) => {
    const page = await openNav({ content: '<p>Text</p>' });
    await page.idle();
    assert.deepEqual(
      [page.document.body.className, page.find('article').innerHTML],
      ['sn-failed', '<p>Text</p>'],
    );
    assert.deepEqual(
      [page.spy.warnings.length, page.nav.current(), page.nav.outline().length],
      [1, null, 0],
    );
    assert.true(page.spy.warnings[0].startsWith('scrollNav: found no headings that match "h2"'));

    page.$article.append(section('A'));
    await page.until(() => page.document.body.className === 'sn-active');
    assert.deepEqual(page.labels(), ['Top', 'A']);
    page.heading('A').remove();
    await page.until(() => page.document.body.className === 'sn-failed');
    assert.strictEqual(page.find('nav, section'), null);
  });

  QUnit.test('with no insertTarget it fails, and recovers when that arrives', async (assert) => {
    const page = await openNav({ options: { insertTarget: '#side', insertLocation: 'appendTo' } });
    assert.deepEqual(
      [page.document.body.className, page.find('article').innerHTML],
      ['sn-failed', SEVEN],
    );
    assert.true(page.spy.warnings[0].startsWith('scrollNav: found no insertTarget "#side"'));
    page.$('body').append('<aside id="side"></aside>');
    await page.until(() => page.find('#side > nav'));
  });

  QUnit.test('with no container it fails', async (assert) => {
    const page = await openNav({ options: { container: '#nowhere' } });
    assert.true(page.spy.warnings[0].startsWith('scrollNav: found no container "#nowhere"'));
    assert.throws(() => page.$.scrollNav.scrollTo(0, { container: '#nowhere' }), /"container"/);
  });

  QUnit.test("a link to nothing or to another page stays the browser's", async (assert) => {
    const page = await openNav({ options: { animated: false } });
    const taken = [];
    page.window.addEventListener('click', (event) => {
      taken.push(event.defaultPrevented);
      event.preventDefault();
    });
    for (const href of [
      '#nothing',
      '/other#scrollNav-3',
      `${page.window.location.pathname}#scrollNav-3`,
    ]) {
      page.$('<a>', { href }).appendTo('nav')[0].click();
    }
    assert.deepEqual([taken, page.lit()], [[false, false, true], 'S3']);
  });

  const callbacks = [
    'onInit',
    'onRender',
    'makeId',
    'renderLink',
    'scrollOffset',
    'fixedMargin',
    'strategy',
    'easing',
  ];
  for (const name of [...callbacks, 'activated']) {
    QUnit.test(`a throwing ${name} is reported, and tracking goes on`, async (assert) => {
      const fail = () => {
        throw new Error('Mine');
      };
      const page = await openNav({ options: name === 'activated' ? {} : { [name]: fail } });
      if (name === 'activated') page.$article.on('activated', fail);
      assert.true(await page.nav.scrollTo('scrollNav-2'));
      await page.scroll(1000);
      assert.deepEqual([page.lit(), page.spy.errors[0]], ['S3', 'Error: Mine']);
    });
  }

  QUnit.test('more than 50,000 headings are refused, by name of the limit', async (assert) => {
    const page = await openNav({
      body: `<div hidden>${article('<h2>A</h2>'.repeat(50_001))}</div>`,
    });
    assert.true(
      page.spy.warnings[0].startsWith('scrollNav: found 50,001 headings, and the limit is 50,000'),
    );
    assert.deepEqual(
      [page.document.body.className, page.find('nav, section')],
      ['sn-failed', null],
    );
  });
});
