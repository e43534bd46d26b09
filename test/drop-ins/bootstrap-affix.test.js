import { distinct, openBootstrap, runBoth, sweep } from '../helpers/bootstrap-page.js';
import { block } from '../helpers/markup.js';

const CSS = '#side { height: 200px; width: 100px } .affix { position: fixed; top: 20px }';
const ABSOLUTE = `${CSS} .affix-bottom { position: absolute }`;

/** The page is 3000px high whatever the element does, and scrolls to 2400. */
const side = (attributes = '') =>
  `<div style="height: 3000px">${block(100)}<div id="side" ${attributes}></div></div>`;

const MARKUP = side('data-spy="affix" data-offset-top="100" data-offset-bottom="700"');

const classOf = (page) => page.find('#side').className;
const stateOf = (page) =>
  `${classOf(page)} ${Math.round(page.find('#side').getBoundingClientRect().top)}`;
const classesIn = (seen) => distinct(seen.map(([at, state]) => [at, state.split(' ')[0]]));

const ALL = ['affix-top', 'affix', 'affix-bottom'];

const SAME = {
  'the top, the middle and the bottom': {
    body: MARKUP,
    positions: [0, 99, 101, 2079, 2081, 2400],
    classes: ALL,
  },
  'an element with padding, in a positioned body': {
    body: MARKUP,
    css: `${ABSOLUTE} body { position: relative; margin: 8px } #side { padding: 15px; box-sizing: border-box; margin-top: 5px }`,
    positions: [500, 2100, 2130, 2400],
    classes: ALL,
  },
  'one number for both offsets': {
    body: side('data-spy="affix" data-offset="500"'),
    positions: [499, 501, 2279, 2281],
    classes: ALL,
  },
  'no offset in markup': {
    body: side('data-spy="affix"'),
    positions: [0, 2400],
    classes: ['affix'],
  },
  'a bottom offset that a template left empty': {
    body: side('data-spy="affix" data-offset-top="100" data-offset-bottom=""'),
    positions: [99, 101, 2400],
    classes: ['affix-top', 'affix'],
  },
  'a bottom offset from a footer that is not there': {
    body: side(),
    script: `$('#side').affix({ offset: { top: 100, bottom: $('footer').outerHeight() + 20 } });`,
    positions: [99, 101, 2400],
    classes: ['affix-top', 'affix'],
  },
  'only a bottom offset': {
    body: side('data-spy="affix" data-offset-bottom="700"'),
    positions: [1690, 1800, 2079, 2081, 2400],
    classes: ['affix', 'affix-bottom'],
  },
  'functions of the element, which may store their answer on this': {
    body: side(),
    script: `$('#side').affix({ offset: {
      top: function ($element) { log.push('asked'); return (this.top = $element.height()); },
      bottom: () => 700,
    } });`,
    positions: [199, 201, 2081],
    classes: ALL,
  },
  'an offset from position(), and one in a string': {
    body: side(),
    script: `$('#side').affix({ offset: $.extend($('#side').position(), { bottom: '700' }) });`,
    positions: [99, 101, 2081],
    classes: ALL,
  },
  'a panel as the target': {
    body: `<div id="panel" style="height: 400px; overflow: auto">${side('data-spy="affix" data-target="#panel" data-offset-top="100"')}</div>`,
    positions: [99, 101, 2000],
    classes: ['affix-top', 'affix'],
  },
  'a cancelled event': {
    body: MARKUP,
    script: `$('#side').on('affix-bottom.bs.affix', (event) => event.preventDefault());`,
    positions: [500, 2100, 2400],
    classes: ['affix-top', 'affix'],
  },
  'a hidden element': {
    body: MARKUP,
    css: '#side { display: none }',
    positions: [500],
    classes: [''],
  },
  'offsets that a ready handler sets with attr() and data()': {
    body: MARKUP,
    jquery: '1.12',
    script: `$(function () { $('#side').attr('data-offset-top', 300).data('offset-bottom', 900); });`,
    positions: [299, 301, 1879, 1881],
    classes: ALL,
  },
  "a ready handler's options beside markup": {
    body: MARKUP,
    jquery: '2.2',
    script: `$(function () { $('#side').affix({ offset: { top: 300 } }); });`,
    positions: [299, 301, 2400],
    classes: ['affix-top', 'affix'],
  },
};

QUnit.module('Bootstrap Affix, the same as the original', () => {
  for (const [name, { positions, classes, ...options }] of Object.entries(SAME)) {
    QUnit.test(name, async (assert) => {
      const { original, ours } = await runBoth({ css: ABSOLUTE, ...options }, (page) =>
        sweep(page, positions, stateOf, page.find('#panel') ?? page.window),
      );
      assert.deepEqual(ours, original);
      assert.deepEqual(classesIn(ours), classes);
    });
  }

  const SCRIPTS = {
    'a changed offset, then checkPosition': [
      async (page) => {
        await page.scroll(200);
        page.$('#side').data('bs.affix').options.offset.top = 300;
        return [page.$('#side').affix('checkPosition').data('bs.affix').affixed, classOf(page)];
      },
      ['top', 'affix-top'],
    ],
    "trigger('scroll') updates at once": [
      (page) => {
        page.$(page.window).scrollTop(200).trigger('scroll');
        return classOf(page);
      },
      'affix',
    ],
    'a click is followed by a check': [
      async (page) => {
        await page.scroll(200);
        page.$('#side').data('bs.affix').options.offset = 300;
        page.document.body.click();
        await page.idle();
        return classOf(page);
      },
      'affix-top',
    ],
    "a link's jump is followed by the next timer, which need not wait for a frame": [
      async (page) => {
        page.document.body.click();
        page.window.scrollTo(0, 200);
        await new Promise((next) => page.window.setTimeout(next, 1));
        return classOf(page);
      },
      'affix',
    ],
    'the old way to stop it, and to start it again': [
      async (page) => {
        await page.scroll(200);
        page.$(page.window).off('.affix');
        page.$('#side').removeData('bs.affix').removeClass('affix affix-top affix-bottom');
        page.events();
        await page.scroll(50);
        const stopped = classOf(page);
        page.$('#side').affix({ offset: { top: 300 } });
        await page.scroll(200);
        return [stopped, classOf(page), ...page.events()];
      },
      ['', 'affix-top', 'affix-top side', 'affixed-top side'],
    ],
    'a detached element chains, and gets no class': [
      ({ $ }) => $('<div>').affix().affix('checkPosition')[0].className,
      '',
    ],
    'noConflict and the statics': [
      ({ $ }) => {
        const { RESET, DEFAULTS } = $.fn.affix.noConflict().Constructor;
        return [$.fn.affix, RESET, DEFAULTS.offset];
      },
      [undefined, 'affix affix-top affix-bottom', 0],
    ],
  };
  for (const [name, [run, expected]] of Object.entries(SCRIPTS)) {
    QUnit.test(name, async (assert) => {
      const results = await runBoth({ body: MARKUP, css: ABSOLUTE }, run);
      assert.deepEqual(results, { original: expected, ours: expected });
    });
  }
});

QUnit.module('Bootstrap Affix, different on purpose', () => {
  /** Scrolls to each position, and gives the state at the last. */
  const after =
    (...positions) =>
    async (page) => {
      for (const it of positions) await page.scroll(it, page.find('#panel') ?? page.window);
      return stateOf(page);
    };

  /** Gives the number of states that repeated checks at the last position go through. */
  const countStates =
    (...positions) =>
    async (page) => {
      await after(...positions)(page);
      const check = () => (page.$('#side').affix('checkPosition'), stateOf(page));
      return new Set([check(), check(), check()]).size;
    };

  /** Each gives its result under the original, and under ours. */
  const CASES = {
    'no flicker at the top threshold': { run: countStates(100), expected: [2, 1] },
    'no flicker at the bottom threshold': { run: countStates(500, 2080), expected: [2, 1] },
    'no flicker when the offset is read from the element': {
      body: side(),
      css: `${CSS} .affix { top: 0 }`,
      script: `$('#side').affix({ offset: { top: ($element) => $element.offset().top } });`,
      run: countStates(500),
      expected: [2, 1],
    },
    'no flicker when pinning shortens the page': {
      body: `${block(100)}<div id="side" data-spy="affix" data-offset-top="100"></div>${block(550)}`,
      async run(page) {
        await page.scroll(150);
        await page.frames(3);
        return classOf(page);
      },
      expected: ['affix-top', 'affix'],
    },
    'a jump to the bottom arrives': {
      run: after(2400),
      expected: ['affix 20', 'affix-bottom -300'],
    },
    'a jump to the top arrives': {
      run: after(500, 2400, 0),
      expected: ['affix 20', 'affix-top 100'],
    },
    'it is pinned again after the bottom, with no rule for .affix-bottom': {
      css: CSS,
      run: after(500, 2400, 1000),
      expected: ['affix -880', 'affix 20'],
    },
    'it starts pinned when only the view has reached the bottom part': {
      body: side(),
      async run(page) {
        await page.scroll(1900);
        page.$('#side').affix({ offset: { top: 100, bottom: 700 } });
        return classOf(page);
      },
      expected: ['affix-bottom', 'affix'],
    },
    'it follows a layout change with no scroll': {
      async run(page) {
        await after(500, 2400)(page);
        page.$('body').append(block(1000));
        await page.frames(4);
        return stateOf(page);
      },
      expected: ['affix-bottom -300', 'affix 20'],
    },
    'an element that is shown catches up': {
      css: `${ABSOLUTE} #side { display: none }`,
      async run(page) {
        await page.scroll(500);
        page.$('#side').css('display', 'block');
        await page.frames(4);
        return classOf(page);
      },
      expected: ['', 'affix'],
    },
    "in a panel, the bottom is the panel's": {
      body: `<div id="panel" style="height: 400px; overflow: auto; position: relative">${side('data-spy="affix" data-target="#panel" data-offset-top="100" data-offset-bottom="300"')}</div>`,
      run: after(500, 2600),
      expected: ['affix 20', 'affix-bottom -100'],
    },
  };
  for (const [name, { run, expected, ...options }] of Object.entries(CASES)) {
    QUnit.test(name, async (assert) => {
      const { original, ours } = await runBoth({ body: MARKUP, css: ABSOLUTE, ...options }, run);
      assert.deepEqual([original, ours], expected);
    });
  }

  QUnit.test('a jump sends the events of the state that it passes', async (assert) => {
    const page = await openBootstrap({ body: MARKUP, css: ABSOLUTE });
    page.events();
    await page.scroll(2400);
    const types = page.events().map((it) => it.split(' ')[0]);
    assert.deepEqual(types, ['affix', 'affixed', 'affix-bottom', 'affixed-bottom']);
  });

  QUnit.test('an element whose flow sets the height of the page comes to rest', async (assert) => {
    const body = `${block(100)}<div id="side" data-spy="affix" data-offset-top="100" data-offset-bottom="700"></div>${block(2900)}`;
    const page = await openBootstrap({ body, css: CSS });
    await after(500, 2150)(page);
    await page.idle();
    page.events();
    await after(2160, 2170)(page);
    assert.deepEqual([classOf(page), ...page.events()], ['affix-bottom']);
  });

  QUnit.test('scrolling within a state writes nothing', async (assert) => {
    const page = await openBootstrap({ body: MARKUP, css: ABSOLUTE });
    for (const position of [10, 500, 2200]) {
      await page.scroll(position);
      await page.idle();
      const writes = page.recordWrites();
      await page.scroll(position + 50);
      assert.strictEqual(writes().length, 0, classOf(page));
    }
  });

  QUnit.test('a handler may destroy the instance, or throw', async (assert) => {
    const page = await openBootstrap({ body: MARKUP, css: ABSOLUTE });
    page.$('#side').on({
      'affix.bs.affix': () => page.window.eval('missing'),
      'affixed-bottom.bs.affix': () => void page.$('#side').affix('destroy'),
    });
    await page.scroll(500);
    assert.deepEqual([classOf(page), page.spy.errors.length], ['affix', 1]);
    await page.scroll(2400);
    assert.deepEqual(
      page
        .find('#side')
        .getAttributeNames()
        .filter((it) => !it.startsWith('data-')),
      ['id'],
    );
  });

  QUnit.test('bad options are refused', async (assert) => {
    const { $ } = await openBootstrap({ body: side() });
    assert.throws(() => $('#side').affix({ target: '##' }), /affix: option "target" got "##"/);
    assert.throws(() => $('#side').affix({ sticky: 5 }), /option "sticky" got 5/);
    assert.strictEqual($('#side').data('bs.affix'), undefined);
  });
});
