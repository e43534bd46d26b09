import { block } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';

const bar = (id, height = 50) => `<div id="${id}" class="bar" style="height: ${height}px"></div>`;

/** The bars rest at 100, 450 and 780. */
const BARS =
  block(100) + bar('a') + block(300) + bar('b', 30) + block(300) + bar('c') + block(3000);

async function openBars(body = BARS) {
  const page = await openPage({ body });
  const log = [];
  page
    .$('.bar')
    .on('init affixed unaffixed', ({ type, target }) => void log.push(`${type} ${target.id}`));
  const readAll = (read) => page.findAll('.bar').map(read);
  return Object.assign(page, {
    events: () => log.splice(0),
    tops: () => readAll((it) => Math.round(it.getBoundingClientRect().top)),
    styles: (name) => readAll((it) => it.style[name]),
  });
}

QUnit.module('sticky affix', () => {
  QUnit.test(
    'is chosen by sticky, or by offsetTop or breakpoint without offset',
    async (assert) => {
      const { $ } = await openBars();
      const isSticky = (options) => {
        const { position } = $('#a').affix(options)[0].style;
        $('#a').affix('destroy');
        return position === 'sticky';
      };
      const sticky = [
        { sticky: true },
        { offsetTop: 0 },
        { breakpoint: 'sm' },
        { sticky: true, offset: 5 },
      ];
      const classic = [undefined, { offsetTop: 5, offset: 5 }, { offsetTop: 5, sticky: false }];
      assert.deepEqual(sticky.map(isSticky), [true, true, true, true]);
      assert.deepEqual(classic.map(isSticky), [false, false, false]);
    },
  );

  QUnit.test('stacks in document order, whatever the order of the calls', async (assert) => {
    const page = await openBars();
    page.$('#c').affix({ offsetTop: () => 5 });
    page.$('#a, #b').affix({ offsetTop: 10 });
    await page.scroll(2000);
    assert.deepEqual(page.tops(), [10, 70, 105]);
    assert.deepEqual(page.styles('zIndex'), ['1000', '999', '998']);
  });

  QUnit.test('follows a member that grows, hides, leaves or is destroyed', async (assert) => {
    const page = await openBars();
    const { $ } = page;
    $('.bar').affix({ offsetTop: 10 });
    const steps = [
      [() => $('#a').height(80), '140px'],
      [() => $('#a').hide(), '50px'],
      [() => $('#a').show(), '140px'],
      [() => $('#b').remove(), '100px'],
      [() => $('#a').affix('destroy'), '10px'],
    ];
    for (const [change, top] of steps) {
      await page.idle();
      change();
      await page.idle();
      assert.strictEqual(page.find('#c').style.top, top, String(change));
    }
  });

  QUnit.test('sticks inside a wrapper that hides its sideways overflow', async (assert) => {
    const page = await openBars(`<div style="overflow-x: hidden">${BARS}</div>`);
    page.$('.bar').affix({ sticky: true });
    await page.scroll(1500);
    assert.deepEqual(page.tops(), [0, 50, 80]);
  });

  QUnit.test('tells when each sticks and comes loose', async (assert) => {
    const page = await openBars();
    page.$('#a, #b').affix({ offsetTop: 10 });
    assert.deepEqual(page.events(), ['init a', 'init b']);
    const steps = [
      [90],
      [91, 'affixed a'],
      [380],
      [381, 'affixed b'],
      [0, 'unaffixed a', 'unaffixed b'],
    ];
    for (const [position, ...events] of steps) {
      await page.scroll(position);
      assert.deepEqual(page.events(), events, `at ${position}`);
    }
  });

  QUnit.test('sticks from its breakpoint up', async (assert) => {
    const page = await openBars();
    page.$('#a').affix({ breakpoint: 'md' });
    page.$('#b').affix({ breakpoint: 500 });
    await page.scroll(2000);
    page.events();
    await page.resize(767, 600);
    assert.deepEqual([page.styles('top'), page.events()], [['', '0px', ''], ['unaffixed a']]);
    assert.strictEqual(page.find('#a').getAttribute('style'), 'height: 50px');
    await page.resize(768, 600);
    assert.deepEqual([page.styles('top'), page.events()], [['0px', '50px', ''], ['affixed a']]);
  });

  QUnit.test('other columns and other panels have stacks of their own', async (assert) => {
    const column = (id) => `<div style="flex: 1">${bar(id)}${block(2000)}</div>`;
    const page = await openBars(`${bar('head')}
      <div id="panel" style="height: 200px; overflow: auto; padding: 20px">${block(100)}${column('inner')}</div>
      <div style="display: flex">${column('left')}${column('right')}</div>`);
    page.$('.bar').affix({ sticky: true });
    assert.deepEqual(page.styles('top'), ['0px', '0px', '50px', '50px']);
    page.events();
    await page.scroll(100, page.find('#panel'));
    assert.deepEqual(page.events(), []);
    await page.scroll(101, page.find('#panel'));
    assert.deepEqual(page.events(), ['affixed inner']);
  });

  QUnit.test('a second call changes the options that it names', async (assert) => {
    const page = await openBars();
    page.$('#a').affix({ offsetTop: 10 }).affix({ breakpoint: 'sm' });
    assert.strictEqual(page.styles('top')[0], '10px');
    page.$('#a').affix({ breakpoint: 'xl' });
    assert.deepEqual([page.styles('top')[0], page.events()], ['', ['init a']]);
  });

  QUnit.test('bad options are refused before the page is touched', async (assert) => {
    const page = await openBars();
    const $bar = page.$('#a');
    assert.throws(() => $bar.affix({ sticky: 'yes' }), /affix: option "sticky" got "yes"/);
    assert.deepEqual([page.styles('position')[0], page.events()], ['', []]);
  });

  QUnit.test('scrolling writes nothing until an element sticks or comes loose', async (assert) => {
    const page = await openBars();
    page.$('.bar').affix({ sticky: true });
    await page.scroll(1000);
    const writes = page.recordWrites();
    await page.scroll(2000);
    await page.idle();
    assert.strictEqual(writes().length, 0);
  });
});

QUnit.module('sticky affix: as jquery-affix does', () => {
  QUnit.test(
    'has the class affix from its breakpoint up, and affixed while stuck',
    async (assert) => {
      const page = await openBars();
      const bar = page.find('#a');
      page.$(bar).affix({ breakpoint: 'md' });
      const classes = [bar.className];
      for (const step of [
        () => page.scroll(500),
        () => page.resize(700, 600),
        () => page.resize(800, 600),
        () => page.scroll(0),
      ]) {
        await step();
        classes.push(bar.className);
      }
      assert.deepEqual(classes, [
        'bar affix',
        'bar affix affixed',
        'bar',
        'bar affix affixed',
        'bar affix',
      ]);
    },
  );

  QUnit.test("the stack follows the page's styles for those classes", async (assert) => {
    const css = '.affix { position: fixed; padding-top: 10px } .affixed { padding-top: 0 }';
    const page = await openBars(`<style>${css}</style>${BARS}`);
    page.$('.bar').affix({ sticky: true });
    assert.deepEqual(page.styles('top'), ['0px', '60px', '100px']);
    await page.scroll(2000);
    await page.until(() => page.tops().join() === '0,50,80');
    await page.idle();
    assert.strictEqual(page.events().length, 6, 'each starts once and sticks once');
  });

  QUnit.test("a bar's menu hangs over the next bar", async (assert) => {
    const page = await openBars();
    page.$('#a').append('<div id="menu" style="height: 200px"></div>');
    page.$('.bar').affix({ sticky: true });
    await page.scroll(2000);
    assert.strictEqual(page.document.elementFromPoint(10, 60).id, 'menu');
  });

  QUnit.test('init finds the styles set, and comes before affixed', async (assert) => {
    const page = await openBars();
    await page.scroll(500);
    let seen;
    page.$('#a').on('init', ({ target: { style, className } }) => {
      seen = [style.position, style.top, style.zIndex, className];
    });
    page.$('#a').affix({ offsetTop: 5 });
    assert.deepEqual(seen, ['sticky', '5px', '1000', 'bar affix affixed']);
    assert.deepEqual(page.events(), ['init a', 'affixed a']);
  });

  QUnit.test("attributes beat a call's options, which beat $.affix.defaults", async (assert) => {
    const page = await openBars();
    const { $ } = page;
    $.affix.defaults.offsetTop = 1;
    $('#a').affix({ sticky: true });
    $('#b').affix({ offsetTop: 2 });
    $('#c').attr({ 'data-affix-offset-top': 4, 'data-affix-breakpoint': 'sm' });
    $('#c').affix({ offsetTop: 100, breakpoint: 'xxl' });
    assert.deepEqual(page.styles('top'), ['1px', '53px', '87px']);
    $('#c').affix('destroy').affix();
    assert.strictEqual(page.styles('top')[2], '87px', 'and choose sticky by themselves');
    $('#c').attr('data-affix-offset-top', 5).affix();
    assert.strictEqual(page.styles('top')[2], '88px', 'and are read again by each call');
  });
});
