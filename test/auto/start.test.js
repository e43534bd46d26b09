// How much the auto script's start writes, and the start that `lazy` asks for.

import { PARTS, openAuto, part, tag } from '../helpers/auto-page.js';
import { COLUMN, SECTIONS, post, sectionsOf } from '../helpers/blog-post.js';
import { openUrl } from '../helpers/page.js';

/** Gives the page idle time only when a test says so, and one step's worth each time. */
const RATIONED = `<script>
  idleTasks = [];
  requestIdleCallback = (task) => idleTasks.push(task);
  giveIdleTime = () => {
    let time = 0;
    performance.now = () => (time += 1000);
    idleTasks.shift()();
    delete performance.now;
  };
</script>`;

async function openLazy(options) {
  const page = await openAuto({ head: RATIONED, attributes: 'data-lazy defer', ...options });
  const isWaiting = () => page.window.idleTasks.length > 0;
  return Object.assign(page, {
    /** Gives idle time so often, and says how often there was a use for it. */
    async step(most = Infinity) {
      let count = 0;
      for (; count < most && isWaiting(); count++) {
        page.window.giveIdleTime();
        // Mutation observers hear of what it did.
        await Promise.resolve();
      }
      return count;
    },
    isShown: () => page.find('nav')?.checkVisibility({ visibilityProperty: true }) ?? false,
  });
}

QUnit.module("the auto script's writes", () => {
  QUnit.test.each(
    'the nav is put in once, whole, with few writes after',
    [390, 900, 1300],
    async (assert, width) => {
      const page = await openAuto({
        width,
        css: COLUMN,
        body: post(SECTIONS + sectionsOf(['Deep'], 'h3')),
      });
      page.window.ScrollNav.startAuto({ article: '#none' });
      const getWrites = page.recordWrites();
      page.window.ScrollNav.startAuto();
      const nav = page.find('nav');
      const isInNav = ({ target }) => nav.contains(target);
      assert.deepEqual(
        [page.findAll('nav a, .scroll-nav__toggle').length, getWrites().filter(isInNav)],
        [6, []],
      );
      const getLaterWrites = page.recordWrites();
      await page.idle();
      const later = getLaterWrites();
      assert.false(
        later.some(({ addedNodes }) => [...addedNodes].includes(nav)),
        'it is not moved',
      );
      const attributes = later.filter((it) => it.target === nav && it.attributeName);
      assert.true(attributes.length <= 9, attributes.map((it) => it.attributeName).join());
    },
  );
});

QUnit.module('a deferred auto script', () => {
  QUnit.test('is done by load, and asks for no picture on the way', async (assert) => {
    const head = `<script>
      heard = [];
      addEventListener('error', () => heard.push('error'), true);
      addEventListener('load', () => heard.push(document.querySelector('[aria-current]')?.text));
    </script>`;
    const page = await openAuto({ head, headers: { 'content-security-policy': "img-src 'none'" } });
    assert.deepEqual([...page.window.heard], ['A']);
  });
});

QUnit.module('data-lazy', () => {
  QUnit.test('no load, key or frame hurries it, and it ends with the same nav', async (assert) => {
    const [page, eager] = [
      await openLazy({ body: post(), css: COLUMN }),
      await openAuto({ body: post(), css: COLUMN }),
    ];
    page.window.dispatchEvent(new KeyboardEvent('keydown'));
    await page.frames(6);
    assert.deepEqual(page.findAll('nav, h2[id]'), []);
    await page.step();
    await page.idle();
    assert.deepEqual(
      [page.isShown(), page.hrefs(), page.layout(), page.box('nav').left],
      [true, eager.hrefs(), 'float', eager.box('nav').left],
    );
  });

  QUnit.test('a longer page takes more steps to detect, not longer ones', async (assert) => {
    const counts = [];
    for (const times of [1, 50]) {
      const page = await openLazy({ body: post(SECTIONS.repeat(times)) });
      counts.push(await page.step());
    }
    assert.true(counts[1] > counts[0] + 40, counts.join());
  });

  const CHANGES = {
    'a heading comes, one goes and one is retitled': [
      (page) => {
        page.find('main').insertAdjacentHTML('beforeend', sectionsOf(['Five']));
        page.find('h2').remove();
        page.find('h2').firstChild.data = 'Second';
      },
      ['#second', '#three', '#four', '#five'],
    ],
    'the article is replaced': [
      (page) => (page.find('main').outerHTML = post(sectionsOf(['X', 'Y', 'Z']))),
      ['#x', '#y', '#z'],
    ],
    'a heading is marked to be left out': [
      (page) => page.find('h2').setAttribute('data-nav-ignore', ''),
      ['#two', '#three', '#four'],
    ],
    'the paragraphs are written again': [
      (page) => page.findAll('main > p').forEach((it) => it.replaceWith(it.cloneNode(true))),
      ['#one', '#two', '#three', '#four'],
    ],
  };
  for (const [name, [change, expected]] of Object.entries(CHANGES)) {
    QUnit.test(`the nav is right if, between any two steps, ${name}`, async (assert) => {
      const page = await openLazy({ body: post(), css: COLUMN });
      const total = await page.step();
      for (let count = 1; count < total; count++) {
        page.window.ScrollNav.startAuto({ article: '#none' });
        page.find('main').outerHTML = post();
        page.window.ScrollNav.startAuto({ lazy: true });
        await page.step(count);
        change(page);
        await page.frames();
        await page.step();
        // A heading that is retitled keeps the id that it has been given.
        const hrefs = page
          .hrefs()
          .map((it, index) => (page.labels()[index] === 'Second' ? '#second' : it));
        assert.deepEqual([hrefs, page.isShown()], [expected, true], `after ${count}`);
      }
      assert.deepEqual([...page.spy.errors], []);
    });
  }

  QUnit.test(
    'a scroll, a resize or a late banner between any two steps is heeded',
    async (assert) => {
      const page = await openLazy({ css: COLUMN });
      const total = await page.step();
      for (let count = total - 8; count < total; count++) {
        page.document.body.style.paddingTop = '';
        await page.resize(1500, 600);
        await page.scroll(0);
        page.window.ScrollNav.startAuto({ lazy: true });
        await page.step(count);
        await page.resize(1300, 600);
        page.document.body.style.paddingTop = '500px';
        await page.scroll(200);
        await page.step();
        assert.deepEqual(
          [page.box('nav').top, Math.floor(page.box('nav').left - page.box('main').right)],
          [300, 32],
          `after ${count}`,
        );
      }
    },
  );

  QUnit.test('a page whose headings never rest gets its nav all the same', async (assert) => {
    const page = await openLazy();
    for (let turn = 0; turn < 100 && !page.isShown(); turn++) {
      if (!page.find('nav')) page.find('h2').textContent = `Turn ${turn}`;
      await page.step(1);
    }
    assert.deepEqual([page.isShown(), page.labels().length], [true, 6]);
  });

  QUnit.test('a nav that the page makes in the meantime stays the only one', async (assert) => {
    const page = await openLazy({ body: `<main>${PARTS}</main><div>${part('X')}</div>` });
    await page.step(3);
    page.window.ScrollNav.createScrollNav('main + div');
    await page.step();
    assert.deepEqual(page.labels(), ['X']);
  });

  QUnit.test('stopping it at any step leaves nothing', async (assert) => {
    const page = await openLazy();
    const total = await page.step();
    for (let count = 1; count < total; count++) {
      const stop = page.window.ScrollNav.startAuto({ lazy: true });
      await page.step(count);
      stop();
      await page.step();
      assert.deepEqual(page.findAll('nav, h2[id]'), [], `after ${count}`);
    }
  });

  QUnit.test(
    'a reader who arrives at a fragment, or by a reload, does not wait',
    async (assert) => {
      const page = await openLazy({ hash: '#c' });
      await page.until(() => page.lit() === 'C');
      assert.strictEqual(page.topOf('C'), 40);

      const { frame } = await openUrl(page.window.location.pathname);
      assert.strictEqual(frame.contentDocument.querySelector('nav'), null);
      await new Promise((loaded) => {
        frame.onload = loaded;
        frame.contentWindow.location.reload();
      });
      assert.strictEqual(frame.contentDocument.querySelectorAll('nav a').length, 6);
    },
  );

  QUnit.test('nor one who follows a link to a generated id', async (assert) => {
    const page = await openLazy();
    page.window.location.hash = '#c';
    await page.until(() => page.lit() === 'C');
    assert.strictEqual(page.topOf('C'), 40);
  });

  QUnit.test('it works where there are only timers, and in the flow', async (assert) => {
    const head = '<script>requestIdleCallback = undefined</script>';
    const page = await openAuto({ head, attributes: 'data-lazy data-place="flow" defer' });
    await page.until(() => page.lit() === 'A');
    assert.strictEqual(page.layout(), 'side');
  });

  QUnit.test("another tool's data-lazy leaves the start as it was", async (assert) => {
    const page = await openAuto({ head: RATIONED + tag('data-lazy="/later.js" defer') });
    assert.strictEqual(page.labels().length, 6);
  });
});
