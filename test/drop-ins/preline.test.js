// The same pages under @preline/scrollspy 5 and under ours, with no jQuery.

import { BUNDLE, block } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';

const ORIGINAL = '/base/node_modules/@preline/scrollspy/index.js';

const link = (id, attributes = '') => `<a href="#${id}" ${attributes}>${id}</a>`;
const part = (id, height, attributes = '', inside = '') =>
  `<div id="${id}" ${attributes}>${block(height)}${inside}</div>`;
const LINKS = link('a', 'class="active"') + link('b') + link('c');
const nav = (attributes = '', links = LINKS) =>
  `<nav id="nav" data-hs-scrollspy="#parts" ${attributes}>${links}</nav>`;

/** `a` starts at 200, `b` at 700 and `c` at 1200. */
const PARTS = `${block(200)}<div id="parts">${part('a', 500)}${part('b', 500)}${part('c', 500)}</div>${block(1500)}`;
const GAPPED =
  block(200) + ['a', 'b', 'c'].map((id) => part(id, 300) + block(200)).join('') + block(1500);
const PARENT = 'data-hs-scrollspy-scrollable-parent="#panel"';
const CSS = 'nav { position: fixed; top: 0; right: 0; } #panel { height: 300px; overflow: auto; }';

async function open(script, { css = '', ...options }) {
  const page = await openPage({ jquery: null, scripts: [script], css: CSS + css, ...options });
  const events = [];
  for (const type of ['beforeScroll', 'afterScroll']) {
    page.document.addEventListener(`${type}.hs.scrollspy`, ({ target, detail }) => {
      events.push(`${type} on ${target.id || target.textContent} with ${detail.payload.id}`);
    });
  }
  const scroller = page.find('#panel') ?? page.window;
  return Object.assign(page, {
    events,
    scroller,
    HSScrollspy: page.window.HSScrollspy,
    instance: page.window.HSScrollspy.getInstance('#nav', true)?.element,
    lit: () => page.texts('.active').join(),
    click: (id) => page.find(`[href="#${id}"]`).click(),
    reach: (position) =>
      page.until(() => Math.abs((scroller.scrollY ?? scroller.scrollTop) - position) < 1),
  });
}

const openOurs = (options) => open(BUNDLE, options);

/** Runs `observe` on the page under each library, and gives what it saw under each. */
async function underBoth(options, observe) {
  const seen = {};
  for (const [name, script] of Object.entries({ original: ORIGINAL, ours: BUNDLE })) {
    const page = await open(script, options);
    seen[name] = await observe(page);
    page.frame.remove();
  }
  return seen;
}

const visit = (positions) => async (page) => {
  const lit = [];
  for (const position of positions) {
    await page.scroll(position, page.scroller);
    lit.push(page.lit());
  }
  return lit;
};

/** The classes at each position, and with each change the event that the page heard last. */
const downAndUp = (positions) => async (page) => {
  const log = [];
  for (const position of [...positions, ...positions.toReversed()]) {
    const before = page.lit();
    await page.scroll(position, page.scroller);
    log.push([position, page.lit(), before !== page.lit() && page.events.at(-1)]);
  }
  return log;
};

QUnit.module('Preline: the same as the original', () => {
  const STOPS = [10, 199, 200, 599, 600, 699, 700, 949, 950, 1099, 1100, 1199, 1200, 1650, 2400];
  const group = `<div data-hs-scrollspy-group>${link('b')}<p>${link('b1')}${link('b2')}</p></div>`;
  const pages = {
    'the window': { body: nav() + PARTS },
    'no link active at first': { body: nav('', link('a') + link('b') + link('c')) + PARTS },
    'a panel': { body: `${nav(PARENT)}${block(90)}<div id="panel">${PARTS}</div>` },
    'a positioned panel that holds the nav': {
      body: `${block(90)}<div id="panel" style="position: relative">${nav(PARENT)}${PARTS}</div>`,
    },
    'gaps between sections': { body: nav() + GAPPED },
    'ignoreScrollUp, with gaps': {
      body: nav(`data-hs-scrollspy-options='{"ignoreScrollUp": true}'`) + GAPPED,
    },
    "the nav's offset": { body: nav('style="--scrollspy-offset: 100"') + PARTS },
    "a section's offset, as Tailwind compiles it": {
      body: nav() + PARTS.replace('id="c"', 'id="c" class="[--scrollspy-offset:7] wide"'),
      css: '.wide { --scrollspy-offset: 100px; }',
    },
    'a group whose first section starts with its parent': {
      body:
        nav('', link('a', 'class="active"') + group + link('c')) +
        PARTS.replace(part('b', 500), part('b', 0, '', part('b1', 250) + part('b2', 250))),
    },
  };
  for (const [name, options] of Object.entries(pages)) {
    QUnit.test(`classes and events, down and up: ${name}`, async (assert) => {
      const { original, ours } = await underBoth(options, downAndUp(STOPS));
      assert.deepEqual(ours, original);
      assert.true(new Set(ours.map(([, lit]) => lit)).size >= 3, 'the sweep saw changes');
    });
  }

  QUnit.test('a click announces itself, waits for a promise, pushes and lands', async (assert) => {
    const body = nav('style="--scrollspy-offset: 60"') + PARTS;
    const { original, ours } = await underBoth({ body }, async (page) => {
      const seen = [];
      let release;
      page.instance.on('beforeScroll', () => seen.push('the handler that was replaced'));
      page.instance.on('beforeScroll', ({ id }) => {
        seen.push(id);
        return new page.window.Promise((resolve) => (release = resolve));
      });
      let last;
      page.instance.on('afterScroll', ({ textContent }) => (last = textContent));
      page.click('c');
      await page.frames(5);
      seen.push(page.window.scrollY, page.window.location.hash, ...page.events);
      release();
      await page.reach(1140);
      await page.until(() => page.lit() === 'c');
      return [...seen, page.window.location.hash, last];
    });
    assert.deepEqual(ours, original);
    assert.deepEqual(ours, ['nav', 0, '', 'beforeScroll on nav with nav', '#c', 'c']);
  });

  QUnit.test('Back goes to the section that the address names', async (assert) => {
    const body = `${nav(PARENT)}<div id="panel">${PARTS}</div>`;
    const seen = await underBoth({ body }, async (page) => {
      for (const [id, position] of Object.entries({ b: 700, c: 1200 })) {
        page.click(id);
        await page.reach(position);
      }
      page.window.history.back();
      await page.reach(700);
      await page.until(() => page.lit() === 'b');
      return page.window.location.hash;
    });
    assert.deepEqual(seen, { original: '#b', ours: '#b' });
  });

  QUnit.test('instances, the collection and autoInit', async (assert) => {
    const body = `${nav()}<p data-hs-scrollspy class="--prevent-on-load-init">${link('a', 'class="active"')}</p>${PARTS}`;
    const { original, ours } = await underBoth({ body }, (page) => {
      const { HSScrollspy, instance } = page;
      const list = () => Array.from(page.window.$hsScrollspyCollection, ({ id }) => id);
      const seen = [list(), HSScrollspy.getInstance('p'), HSScrollspy.getInstance('#nav').id];
      seen.push(
        instance.el.id,
        instance.links.length,
        Array.from(instance.sections, (it) => it.id),
      );
      const manual = new HSScrollspy(page.find('p'), { ignoreScrollUp: true });
      seen.push(manual.options.ignoreScrollUp, list());
      instance.destroy();
      seen.push(list(), HSScrollspy.getInstance('#nav', true));
      HSScrollspy.autoInit();
      HSScrollspy.autoInit();
      return [...seen, list()];
    });
    assert.deepEqual(ours, original);
    assert.deepEqual(ours.at(-1), [2, 'nav']);
  });
});

QUnit.module('Preline: different on purpose', () => {
  const differs = (title, options, observe, expected) =>
    QUnit.test(title, async (assert) => {
      assert.deepEqual(await underBoth(options, observe), expected);
    });
  const takeUncaught = (page) => page.spy.uncaught.splice(0).length > 0;

  differs(
    'the right link is active before any scroll',
    { body: nav('', link('a') + link('b', 'class="active"')) + part('a', 900) + part('b', 900) },
    (page) => page.lit(),
    { original: 'b', ours: 'a' },
  );

  differs(
    'afterScroll follows a change, not every scroll',
    { body: nav() + PARTS },
    async (page) => (await visit([700, 710, 720])(page)) && page.events.length,
    { original: 3, ours: 1 },
  );

  differs(
    'a jump into a gap or to the top gives the same link as scrolling there',
    { body: nav() + GAPPED },
    visit([1100, 1200, 0]),
    { original: ['a', 'c', 'c'], ours: ['b', 'c', 'a'] },
  );

  differs(
    "a parent's closing text gives the same link from either side",
    { body: nav() + part('a', 200, '', part('b', 200) + block(400)) + part('c', 900) },
    visit([500, 850, 500]),
    { original: ['a', 'c', 'b'], ours: ['b', 'c', 'b'] },
  );

  differs(
    'a second link to a section does not change the order',
    { body: nav('', `${LINKS}<a href="#b">again</a>`) + PARTS },
    visit([700, 1400, 1300]),
    { original: ['b', 'c', 'b'], ours: ['b', 'c', 'c'] },
  );

  differs(
    'short closing sections get a turn',
    { body: nav() + part('a', 1000) + part('b', 100) + part('c', 100) },
    async (page) => {
      const lastStretch = Array.from({ length: 16 }, (_, step) => 300 + step * 20);
      return [...new Set(await visit(lastStretch)(page))];
    },
    { original: ['a'], ours: ['a', 'b', 'c'] },
  );

  differs(
    'a hidden section is never active',
    {
      body: nav() + PARTS.replace('id="c"', 'id="c" hidden'),
      css: 'nav { --scrollspy-offset: 9 }',
    },
    visit([800, 300]),
    { original: ['b', 'c'], ours: ['b', 'a'] },
  );

  differs(
    "the line is measured from inside a panel's border",
    { body: `${nav(PARENT)}<div id="panel" style="border: 10px solid">${PARTS}</div>` },
    visit([700]),
    { original: ['a'], ours: ['b'] },
  );

  differs(
    'a panel is found when none is named',
    { body: `${nav()}<div id="panel">${PARTS}</div>` },
    visit([700]),
    { original: ['a'], ours: ['b'] },
  );

  for (const offset of ['class="[--scrollspy-offset:100]"', '--scrollspy-offset:100']) {
    differs(
      `the offset works with no Tailwind: ${offset}`,
      { body: nav(offset) + PARTS.replace('id="c"', `id="c" ${offset.replace('100', '200')}`) },
      visit([599, 600, 999, 1000]),
      { original: ['a', 'a', 'b', 'b'], ours: ['a', 'b', 'b', 'c'] },
    );
  }

  differs(
    'odd ids and links to other pages break nothing',
    {
      body:
        nav('', `<a href="/away">away</a>${link('none')}${link('1.2')}`) +
        block(9) +
        part('1.2', 900),
    },
    async (page) => [await visit([100])(page), takeUncaught(page)],
    { original: [[''], true], ours: [['1.2'], false] },
  );

  differs(
    'a modified click stays with the browser',
    { body: nav() + PARTS },
    (page) => {
      let wasTaken;
      page.window.addEventListener('click', (event) => {
        wasTaken = event.defaultPrevented;
        event.preventDefault();
      });
      const init = { bubbles: true, cancelable: true, ctrlKey: true };
      page.find('[href="#b"]').dispatchEvent(new page.window.MouseEvent('click', init));
      return wasTaken;
    },
    { original: true, ours: false },
  );

  differs(
    'a clicked link is active at once, its section has the focus, and history.state survives',
    { body: nav() + PARTS },
    (page) => {
      page.window.history.replaceState('kept', '');
      page.click('c');
      return [page.lit(), page.document.activeElement.id, page.window.history.state];
    },
    { original: ['a', '', null], ours: ['c', 'c', 'kept'] },
  );

  differs(
    'a deep link lands on the offset line',
    { body: nav('style="--scrollspy-offset: 60"') + PARTS, hash: '#b' },
    async (page) => {
      await page.until(() => page.window.scrollY > 0);
      await page.idle();
      return page.window.scrollY;
    },
    { original: 700, ours: 640 },
  );

  differs(
    "destroy gives back the markup's own active link",
    { body: nav() + PARTS },
    async (page) => {
      await page.scroll(700);
      page.instance.destroy();
      return page.lit();
    },
    { original: '', ours: 'a' },
  );

  differs(
    'a second instance on one nav replaces the first',
    { body: nav() + PARTS },
    (page) => {
      new page.HSScrollspy(page.find('nav'));
      return page.window.$hsScrollspyCollection.length;
    },
    { original: 2, ours: 1 },
  );

  differs(
    'a nav with its own scrollbar keeps the active link in sight',
    {
      body: nav() + PARTS,
      css: 'nav { display: flex; width: 100px; overflow: auto; } a { flex: 0 0 100px; }',
    },
    async (page) => (await visit([1300])(page)) && page.find('nav').scrollLeft,
    { original: 0, ours: 200 },
  );

  differs(
    'a nav that comes later starts by itself',
    { body: PARTS },
    (page) => {
      page.document.body.insertAdjacentHTML('afterbegin', nav());
      return visit([700])(page);
    },
    { original: ['a'], ours: ['b'] },
  );

  differs(
    'links and sections that come later are followed',
    { body: nav() + PARTS },
    async (page) => {
      page.find('nav').insertAdjacentHTML('beforeend', link('d'));
      page.find('#parts').insertAdjacentHTML('beforeend', part('d', 500));
      await page.idle();
      return visit([1250, 1700])(page);
    },
    { original: ['c', 'c'], ours: ['c', 'd'] },
  );
});

QUnit.module('Preline: ours', () => {
  QUnit.test('javascript:; and a bare # do nothing', async (assert) => {
    const page = await openOurs({
      body: nav('', '<a href="javascript:;"></a><a href="#"></a>') + PARTS,
    });
    for (const it of page.instance.links) {
      const event = new page.window.MouseEvent('click', { bubbles: true, cancelable: true });
      assert.false(it.dispatchEvent(event));
    }
    assert.deepEqual(page.events, []);
  });

  QUnit.test(
    'a delayed scroll gives way to a later click, a refusal or destroy',
    async (assert) => {
      const page = await openOurs({ body: nav() + PARTS });
      const delays = [];
      page.instance.on(
        'beforeScroll',
        () => delays[delays.push(Promise.withResolvers()) - 1].promise,
      );
      page.click('b');
      page.click('c');
      delays[0].resolve();
      delays[1].reject('no');
      await page.frames();
      page.click('b');
      page.instance.destroy();
      delays[2].resolve();
      await page.idle();
      assert.deepEqual([page.window.scrollY, page.window.location.hash], [0, '']);
      assert.deepEqual(page.spy.errors, ['no']);
    },
  );

  QUnit.test("the constructor's options win over the attribute's", async (assert) => {
    const body = nav(`data-hs-scrollspy-options='{"ignoreScrollUp": true}'`) + PARTS;
    const { instance, HSScrollspy } = await openOurs({ body });
    assert.true(instance.options.ignoreScrollUp);
    assert.false(new HSScrollspy(instance.el, { ignoreScrollUp: false }).options.ignoreScrollUp);
    assert.throws(() => new HSScrollspy(null), /HSScrollspy: got null as the nav/);
  });

  for (const [entry, starts] of Object.entries({ preline: true, 'preline-non-auto': false })) {
    QUnit.test(`the ${entry} entry exports the class, and needs no jQuery`, async (assert) => {
      const script = `import it from '/base/dist/esm/${entry}.js'; window.imported = it;`;
      const head = `<script type="module">${script}</script>`;
      const page = await openPage({
        jquery: null,
        scripts: [],
        head,
        css: CSS,
        body: nav() + PARTS,
      });
      await page.until(() => page.window.imported);
      const { imported, HSScrollspy } = page.window;
      assert.strictEqual(HSScrollspy, starts ? imported : undefined);
      assert.strictEqual(imported.getInstance('nav') !== null, starts);
      imported.autoInit();
      await page.scroll(700);
      assert.deepEqual(page.texts('.active'), ['b']);
    });
  }
});
