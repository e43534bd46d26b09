import { article, block, section } from '../helpers/markup.js';
import { SEVEN, openNav } from '../helpers/nav-page.js';
import { openPage } from '../helpers/page.js';

const CHANGE = 'deactivating deactivated activating activated';

QUnit.module('$.fn.scrollNav: events', () => {
  QUnit.test('come in order, with the section, its link and the instance', async (assert) => {
    const page = await openNav();
    const log = [];
    page.$article.on(CHANGE, (event, $marker, $link) => {
      const isLit = $link.parent().hasClass('active');
      log.push([event.type, $marker[0].id, $link.text(), isLit, event.context === page.nav]);
    });
    await page.scroll(500);
    assert.deepEqual(log, [
      ['deactivating', 'scrollNav-1', 'S1', true, true],
      ['deactivated', 'scrollNav-1', 'S1', false, true],
      ['activating', 'scrollNav-2', 'S2', false, true],
      ['activated', 'scrollNav-2', 'S2', true, true],
    ]);
  });

  QUnit.test("are heard under any namespace but another plugin's", async (assert) => {
    const page = await openNav();
    const heard = [];
    for (const type of [
      'activated',
      'activated.scrollNav',
      'activated.mine',
      'activated.toolkit.stalker',
    ]) {
      page.$('body').on(type, () => void heard.push(type));
    }
    await page.scroll(500);
    assert.deepEqual(heard, ['activated', 'activated.scrollNav', 'activated.mine']);
  });

  const prevented = { deactivating: 'S1', activating: null };
  for (const [type, lit] of Object.entries(prevented)) {
    QUnit.test(`preventing ${type} stops that change, once`, async (assert) => {
      for (const isJQuery of [true, false]) {
        const page = await openNav();
        const prevent = (event) => event.preventDefault();
        if (isJQuery) page.$article.one(type, prevent);
        else page.find('article').addEventListener(`scrollnav:${type}`, prevent, { once: true });
        for (const position of [500, 520]) await page.scroll(position);
        assert.deepEqual([page.lit(), page.nav.current()?.text ?? null], [lit, lit]);
        await page.scroll(1000);
        assert.deepEqual(page.texts('.active'), ['S3']);
      }
    });
  }

  for (const type of CHANGE.split(' ')) {
    QUnit.test(`a handler of ${type} may destroy the nav`, async (assert) => {
      const page = await openNav();
      page.$article.on(type, () => page.nav.destroy());
      page.link('S3').click();
      await page.idle();
      assert.deepEqual(
        [page.document.body.outerHTML, [...page.spy.errors]],
        [page.markupBefore, []],
      );
    });
  }

  QUnit.test('a handler may send the reader elsewhere', async (assert) => {
    const page = await openNav({ options: { animated: false } });
    page.$article.one('activated', () => void page.nav.scrollTo('scrollNav-5'));
    page.link('S2').click();
    await page.idle();
    assert.deepEqual([page.texts('.active'), page.topOf('S5')], [['S5'], 40]);
  });
});

QUnit.module('$.fn.scrollNav: methods', () => {
  QUnit.test(
    'callbacks run in order, on the article, under the right body hook',
    async (assert) => {
      const log = [];
      const hook = (name) =>
        function () {
          log.push([name, this.localName, this.ownerDocument.body.className]);
        };
      const names = ['onInit', 'onRender', 'onResetPos', 'onDestroy'];
      const page = await openNav({
        options: Object.fromEntries(names.map((it) => [it, hook(it)])),
      });
      page.$.fn.scrollNav('resetPos');
      page.$article.scrollNav('destroy').scrollNav('destroy');
      assert.deepEqual(log, [
        ['onInit', 'article', 'sn-loading'],
        ['onRender', 'article', 'sn-active'],
        ['onResetPos', 'article', 'sn-active'],
        ['onDestroy', 'article', ''],
      ]);
    },
  );

  QUnit.test('a second call and option() update the one instance', async (assert) => {
    const css = '.toc { position: fixed }';
    const page = await openNav({ css, options: { headlineText: 'One' } });
    await page.scroll(1000);
    page.$article.scrollNav({ wrap: false }).scrollNav('option', 'className', 'toc');
    assert.true(page.$article.scrollNav('instance') === page.nav);
    assert.deepEqual(
      [page.texts('nav .toc__heading'), page.hrefs()[0], page.lit()],
      [['One'], '#s1', 'S3'],
    );
    assert.strictEqual(page.window.scrollY, 1000);
  });

  QUnit.test(
    'an update that leaves the sections alone moves none of the article',
    async (assert) => {
      const page = await openNav({ content: `${section('A')}<iframe></iframe>` });
      const [wrapper, inner] = [page.find('section'), page.find('iframe').contentDocument];
      page.nav.option({ scrollOffset: 80, headlineText: 'Two' });
      assert.deepEqual(page.texts('nav span'), ['Two']);
      assert.true(
        page.find('section') === wrapper && page.find('iframe').contentDocument === inner,
      );
    },
  );

  QUnit.test('an option that is unchanged, or read on use, keeps the same nav', async (assert) => {
    const page = await openNav();
    const nav = page.find('nav');
    page.nav.option({ headlineText: 'Scroll To', animated: false, scrollOffset: 100 });
    page.link('S3').click();
    assert.deepEqual([page.find('nav') === nav, page.topOf('S3')], [true, 100]);
  });

  QUnit.test('a rebuild keeps the journey and the focus, and repeats no event', async (assert) => {
    const page = await openNav();
    const log = [];
    page.$article.on('activated affixed', (event, $marker, $link) => {
      log.push(event.type);
      page.nav.option('headlineText', $link.text());
    });
    page.link('S5').click();
    page.link('S2').focus();
    page.nav.option('showHeadline', false);
    await page.landed('S5');
    assert.deepEqual(
      [log, page.lit(), page.document.activeElement.textContent],
      [['activated'], 'S5', 'S2'],
    );
  });

  QUnit.test('a click asks again for a change that was prevented', async (assert) => {
    const page = await openNav();
    page.$article.one('activating', false);
    await page.scroll(1000);
    page.link('S3').click();
    assert.strictEqual(page.lit(), 'S3');
  });

  QUnit.test('disable holds the nav still until enable', async (assert) => {
    const page = await openNav();
    page.$article.scrollNav('disable');
    await page.scroll(1000);
    assert.strictEqual(page.lit(), 'S1');
    page.$article.scrollNav('enable');
    assert.strictEqual(page.$article.scrollNav('current').text, 'S3');
  });

  QUnit.test('defaults can be changed', async (assert) => {
    const options = (page) => void (page.$.fn.scrollNav.defaults.headlineText = 'Inhalt');
    assert.deepEqual((await openNav({ options })).texts('nav span'), ['Inhalt']);
  });

  QUnit.test('each insertLocation puts the nav in its place', async (assert) => {
    const places = {
      insertBefore: 'nav + aside',
      insertAfter: 'aside + nav',
      prependTo: 'aside > nav:first-child',
      appendTo: 'aside > hr + nav',
    };
    for (const [insertLocation, selector] of Object.entries(places)) {
      const options = (page) => ({ insertLocation, insertTarget: page.$('aside') });
      const page = await openNav({ body: `<aside><hr></aside>${article(SEVEN)}`, options });
      assert.ok(page.find(selector), insertLocation);
    }
  });
});

QUnit.module('$.scrollNav.scrollTo', () => {
  const body = `${block(1000)}<p id="1.x" class="goal">Goal</p><div style="width: 3000px; height: 2000px"></div>`;

  QUnit.test('takes an element, a selector, a fragment, a number or a point', async (assert) => {
    const page = await openPage({ body });
    const { scrollTo } = page.$.scrollNav;
    const goal = page.find('.goal');
    for (const target of [goal, page.$(goal), '.goal', '#1.x', 1000, { top: 1000 }]) {
      await page.scroll(0);
      assert.true(await scrollTo(target, { speed: 30, offset: 25 }));
      assert.strictEqual(page.window.scrollY, 975);
    }
    await scrollTo({ top: 10, left: 700 }, { speed: 30 });
    assert.deepEqual([page.window.scrollX, page.window.scrollY], [700, 10]);
    assert.false(await scrollTo('.missing'));
    assert.throws(() => scrollTo(true), /scrollNav.scrollTo: option "target" got true/);
  });

  QUnit.test("scrolls the target's panel, and leaves nothing running", async (assert) => {
    const page = await openPage({
      body: `<main style="height: 300px; overflow: auto">${body}</main>`,
    });
    await page.idle();
    const live = page.spy.listLive();
    await page.$.scrollNav.scrollTo('.goal', { speed: 30 });
    assert.strictEqual(page.find('main').scrollTop, 1000);
    await page.$.scrollNav.scrollTo(200, { container: 'main', axis: 'x', speed: 0 });
    assert.strictEqual(page.find('main').scrollLeft, 200);
    await page.idle();
    assert.deepEqual(page.spy.listLive(), live);
  });

  QUnit.test('cancelOn names the events that interrupt', async (assert) => {
    const page = await openPage({ body });
    const arrivals = [];
    for (const type of ['wheel', 'stop']) {
      const arrival = page.$.scrollNav.scrollTo(type.length * 200, {
        speed: 200,
        cancelOn: 'stop halt',
      });
      page.document.body.dispatchEvent(new page.window.Event(type));
      arrivals.push(await arrival);
    }
    assert.deepEqual(arrivals, [true, false]);
  });
});

QUnit.module('track', () => {
  QUnit.test('reports the active marker, and writes nothing', async (assert) => {
    const page = await openPage({ body: article(SEVEN), jquery: null });
    const [getWrites, live, log] = [page.recordWrites(), page.spy.listLive(), []];
    const onChange = (...change) => log.push(change.map((it) => it?.textContent));
    const tracking = page.window.ScrollNav.track('h2', { offset: 100, onChange });
    await page.scroll(900);
    assert.deepEqual(log, [
      ['S1', undefined],
      ['S3', 'S1'],
    ]);
    assert.strictEqual(tracking.current().textContent, 'S3');
    tracking.destroy();
    assert.deepEqual([getWrites(), page.spy.listLive()], [[], live]);
  });
});
