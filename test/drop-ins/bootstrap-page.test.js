import {
  ORIGINAL,
  SPIED,
  STYLESHEET,
  THREE,
  WHOLE,
  distinct,
  item,
  list,
  openBootstrap,
  part,
  runBoth,
  sweep,
} from '../helpers/bootstrap-page.js';
import { BUNDLE, JQUERY, block } from '../helpers/markup.js';

const SIDE = 'data-spy="affix" data-offset-top="200" data-offset-bottom="700"';

const buildSite = (sideAttributes) => `
  <nav class="navbar navbar-default navbar-fixed-top"><ul class="nav navbar-nav">
    <li id="home" class="active"><a href="/">Home</a></li>
    <li id="menu" class="dropdown"><a href="#" data-toggle="dropdown">More</a><ul class="dropdown-menu"></ul></li>
  </ul></nav>
  ${block(250)}
  <div class="container"><div class="row">
    <div class="col-xs-9">${part('a')}<div id="b">${block(200)}${part('b1')}</div>${part('c')}</div>
    <div class="col-xs-3" id="nav">
      <ul id="side" class="nav nav-pills nav-stacked" ${sideAttributes}>
        ${item('a')}${item('b', list('b1'))}${item('c')}
      </ul>
    </div>
  </div></div>
  <footer>${block(700)}</footer>`;

const SITE = {
  head: STYLESHEET,
  baseCss: '',
  css: 'body { position: relative } .affix { top: 60px } .affix-bottom { position: absolute }',
  body: buildSite(SIDE),
  bodyAttributes: `${SPIED} data-offset="60"`,
  original: [WHOLE],
  ours: [WHOLE, BUNDLE],
};

const START = `$('body').scrollspy({ target: '#nav', offset: 60 });
  $('#side').affix({ offset: { top: 200, bottom: 700 } });`;

const POSITIONS = [0, 300, 700, 900, 1400, 1900, 2050];

const stateOf = (page) => {
  const side = page.find('#side');
  return `${page.lit()}, ${side.classList[3]} at ${Math.round(side.getBoundingClientRect().top)}`;
};

const loadOurs = (page) =>
  new Promise((onload) =>
    page.document.head.append(
      Object.assign(page.document.createElement('script'), { src: BUNDLE, onload }),
    ),
  );

const countHandlers = ({ $, window }) => $._data(window, 'events')?.scroll?.length ?? 0;

QUnit.module('a whole Bootstrap 3 page, with ours loaded last', () => {
  const walk = (page) => sweep(page, POSITIONS, stateOf);

  QUnit.test('started from markup', async (assert) => {
    const { original, ours } = await runBoth(SITE, walk);
    assert.deepEqual(ours, original);
    assert.deepEqual(distinct(ours).slice(0, 5), [
      'home, affix-top at 250',
      'home a, affix at 60',
      'home b, affix at 60',
      'home b b1, affix at 60',
      'home c, affix at 60',
    ]);
    assert.true(ours[7][1].includes('affix-bottom'));
  });

  for (const jquery of ['1.12', '2.2', '3.7']) {
    QUnit.test(
      `after the page has started Bootstrap's own, on jQuery ${jquery}`,
      async (assert) => {
        const body = `${buildSite('')}<script>${START}</script>`;
        const site = { ...SITE, jquery, bodyAttributes: '', scripts: [WHOLE] };
        const original = await walk(await openBootstrap({ ...site, body }));
        const page = await openBootstrap({
          ...site,
          body: `${body}<script src="${BUNDLE}"></script>`,
        });
        assert.deepEqual(await walk(page), original);
        assert.strictEqual(countHandlers(page), 2);
        assert.true(page.$('body').data('bs.scrollspy') instanceof page.$.fn.scrollspy.Constructor);
      },
    );
  }

  QUnit.test("on jQuery 4, where Bootstrap's ScrollSpy cannot run", async (assert) => {
    const original = await walk(await openBootstrap({ ...SITE, scripts: [WHOLE] }));
    const page = await openBootstrap({ ...SITE, jquery: '4', scripts: [...ORIGINAL, BUNDLE] });
    assert.deepEqual(await walk(page), original);
  });

  QUnit.test('added after load, with the page scrolled to the bottom', async (assert) => {
    const page = await openBootstrap({ ...SITE, scripts: [WHOLE] });
    const kept = page.$('body').data('bs.scrollspy');
    let heard = 0;
    page.$(page.window).on('scroll.bs.scrollspy', () => void heard++);
    for (const position of [300, 2050]) await page.scroll(position);
    const before = stateOf(page);
    page.events();

    await loadOurs(page);
    await page.idle();
    assert.deepEqual([stateOf(page), ...page.events()], [before]);

    heard = 0;
    await page.scroll(300);
    assert.deepEqual(page.events().sort(), ['activate to-a', 'affix side', 'affixed side']);
    assert.strictEqual(heard, 1, "the page's own handler stays");

    kept.options.offset = 500;
    kept.process();
    assert.deepEqual(
      page.events(),
      ['activate to-b'],
      'an instance that the page kept still works',
    );

    page.$('body').scrollspy('destroy');
    page.$('#side').affix('destroy');
    await page.scroll(900);
    assert.deepEqual([page.lit(), page.find('#side').classList.length], ['home', 3]);
  });

  QUnit.test("Bootstrap's other plugins, changed defaults and noConflict", async (assert) => {
    const page = await openBootstrap({ ...SITE, scripts: [WHOLE] });
    const { $ } = page;
    const theirs = $.fn.scrollspy;
    theirs.Constructor.DEFAULTS.offset = 33;
    await loadOurs(page);
    page.find('#menu a').click();
    assert.true($('#menu').hasClass('open'));
    assert.strictEqual($.fn.scrollspy.noConflict().Constructor.DEFAULTS.offset, 33);
    assert.strictEqual($.fn.scrollspy, theirs);
  });

  QUnit.test("a ready handler's options win even when it runs after load", async (assert) => {
    const script = `$.holdReady(true); $(function () { ${START.replace('60', '300')} });`;
    const page = await openBootstrap({ ...SITE, script, scripts: [...ORIGINAL, BUNDLE] });
    page.$.holdReady(false);
    await page.idle();
    assert.deepEqual(page.events(), ['affix-top side', 'affixed-top side', 'activate to-a']);
  });
});

QUnit.module('the Bootstrap 3 plugins on every jQuery', () => {
  const body = `${THREE}<div id="side"></div>`.replace('<div id="a"', '<p id="bar">Bar</p>$&');
  const css = '.affix { position: fixed; top: 0 } #side { height: 50px }';

  for (const jquery of Object.keys(JQUERY)) {
    QUnit.test(`${jquery}, under noConflict(true): work, and leave nothing`, async (assert) => {
      const page = await openBootstrap({ body, css, jquery });
      const $ = page.$.noConflict(true);
      await page.idle();
      const snapshot = () => [page.document.body.outerHTML, ...page.spy.listLive()];
      const before = snapshot();

      $('body').scrollspy({ target: '#nav' });
      $('#side').affix({ offset: { top: 100, bottom: 700 } });
      $('#bar').affix({ sticky: true });
      await page.scroll(950);
      assert.deepEqual(
        [page.lit(), page.find('#side').className, $('#bar').data('bs.affix').affixed],
        ['b', 'affix-bottom', true],
      );
      $(page.window).scrollTop(200).trigger('scroll');
      assert.deepEqual([page.lit(), page.find('#side').className], ['a', 'affix']);

      $('body').scrollspy('destroy');
      $('#side, #bar').affix('destroy');
      assert.deepEqual(snapshot(), before);
      assert.deepEqual({ ...$('body').data(), ...$('#side').data(), ...$('#bar').data() }, {});
    });
  }

  QUnit.test('a removed element leaves only its own observer', async (assert) => {
    const page = await openBootstrap({ body, css });
    await page.idle();
    const before = page.spy.listLive();
    page.$('#side').affix({ offset: 100 });
    await page.idle();
    page.$('#side').remove();
    await page.idle();
    assert.deepEqual([...page.spy.listLive()], [...before, 'ResizeObserver'].sort());
  });
});
