import { BUNDLE, article, block, section, sections } from '../helpers/markup.js';
import { SEVEN, openNav, startNav } from '../helpers/nav-page.js';
import { openPage } from '../helpers/page.js';

const EVERYTHING = {
  subSections: 'h3',
  arrowKeys: true,
  syncHash: true,
  topLinks: true,
  throttle: 20,
};

for (const wrap of [true, false]) {
  QUnit.module(`living in a page, wrap: ${wrap}`, () => {
    QUnit.test(
      'destroy restores the markup and leaves nothing running, even mid-animation',
      async (assert) => {
        const content = `intro<h2 class=" odd  spaced" id="">A</h2>${block(900)}<h3 class="">B</h3>${SEVEN}`;
        const page = await openPage({ body: article(content), bodyAttributes: 'class="b  a"' });
        await page.idle();
        const live = page.spy.listLive();
        startNav(page, { ...EVERYTHING, wrap, speed: 60_000 });
        for (const text of ['A', 'B', 'S5']) page.link(text).click();
        const arrival = page.nav.scrollTo(page.heading('S6'));
        await page.frames();
        page.$article.scrollNav('destroy');

        assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
        assert.deepEqual(page.spy.listLive(), live);
        assert.false(await arrival);
        assert.strictEqual(page.$article.scrollNav('instance'), undefined);
      },
    );

    QUnit.test("destroy keeps the page's own changes", async (assert) => {
      const page = await openNav({ content: section('A'), options: { wrap } });
      page.document.body.classList.add('theirs');
      page.heading('A').after('added');
      page.nav.destroy();
      assert.strictEqual(
        page.document.body.outerHTML,
        `<body class="theirs"><article><h2>A</h2>added${block(460)}</article></body>`,
      );
    });

    QUnit.test('it follows headings that are added, retitled and removed', async (assert) => {
      const page = await openNav({ content: sections(500, 900), options: { wrap } });
      const kept = page.link('S2');
      page.$article.append(section('New', 900));
      await page.until(() => page.labels().join() === 'S1,S2,New');
      page.heading('New').firstChild.data = 'Renamed';
      await page.until(() => page.labels().join() === 'S1,S2,Renamed');
      await page.scroll(1400);
      assert.strictEqual(page.lit(), 'Renamed');
      page.heading('Renamed').remove();
      await page.until(() => page.labels().join() === 'S1,S2');
      assert.strictEqual(page.lit(), 'S2');
      assert.true(page.link('S2') === kept, 'rows that did not change are the same elements');
    });

    QUnit.test('it follows content that is replaced whole', async (assert) => {
      const page = await openNav({ options: { wrap, insertLocation: 'prependTo' } });
      page.find('article').innerHTML = section('X') + section('Y');
      await page.until(() => page.labels().join() === 'X,Y');
      assert.strictEqual(page.lit(), 'X');
      page.nav.destroy();
      assert.strictEqual(page.find('article').innerHTML, section('X') + section('Y'));
    });

    QUnit.test(
      'scrolling within a section writes nothing, and an idle page does nothing',
      async (assert) => {
        const page = await openNav({
          content: sections(3000, 3000),
          options: { ...EVERYTHING, wrap },
        });
        await page.scroll(200);
        await page.idle();
        const getWrites = page.recordWrites();
        for (const position of [300, 400, 500]) await page.scroll(position);
        await page.idle();
        const { wakeUps } = page.spy;
        await page.frames(20);
        assert.deepEqual([getWrites(), page.spy.wakeUps], [[], wakeUps]);
      },
    );

    QUnit.test(
      'a whole scroll measures far fewer boxes than there are headings',
      async (assert) => {
        const page = await openNav({
          content: sections(...Array(3000).fill(200)),
          options: { wrap },
        });
        await page.scroll(300);
        await page.idle();
        const { prototype } = page.window.Element;
        const measure = prototype.getBoundingClientRect;
        let reads = 0;
        prototype.getBoundingClientRect = function () {
          reads++;
          return measure.call(this);
        };
        for (let position = 400; position < 3000; position += 100) await page.scroll(position);
        await page.idle();
        assert.true(reads > 0 && reads < 1000, `${reads} reads`);
      },
    );
  });
}

QUnit.module('living in a page', () => {
  QUnit.test('content that was closed at destroy shows when it is opened', async (assert) => {
    const content = `${section('A')}<details><summary>More</summary><h2>B</h2><p>Text</p></details>`;
    const page = await openNav({ content });
    await page.frames();
    page.nav.destroy();
    await page.frames();
    page.find('details').open = true;
    await page.frames();
    assert.deepEqual([page.find('p').offsetHeight, page.heading('B').offsetHeight], [20, 40]);
  });

  QUnit.test('two navs may wrap the same headings, and go in either order', async (assert) => {
    const body = `<main>${section('M')}<article>${section('a', 500, 'h3') + section('b', 900, 'h3')}</article></main>`;
    for (const order of [
      ['main', 'article'],
      ['article', 'main'],
    ]) {
      const page = await openPage({ body });
      page.$('main').scrollNav({ subSections: 'h3' });
      page.$('article').scrollNav({ sections: 'h3' });
      await page.idle();
      await page.scroll(1000);
      assert.deepEqual(page.texts('[aria-current]'), ['b', 'b']);
      for (const selector of order) page.$(selector).scrollNav('destroy');
      assert.deepEqual([page.document.body.innerHTML, [...page.spy.errors]], [body, []]);
    }
  });

  QUnit.test('the nav comes back when its insertTarget is replaced', async (assert) => {
    const options = { insertTarget: 'aside', insertLocation: 'appendTo' };
    const page = await openNav({ body: `<aside></aside>${article(SEVEN)}`, options });
    await page.idle();
    page.$('aside').replaceWith('<aside id="new"></aside>');
    await page.until(() => page.find('#new > nav'));
    assert.strictEqual(page.lit(), 'S1');
  });

  QUnit.test('with observe: false, the list waits for refresh', async (assert) => {
    const page = await openNav({ content: section('A'), options: { observe: false } });
    page.$article.append(section('B'));
    await page.idle();
    assert.deepEqual(page.labels(), ['A']);
    page.nav.refresh();
    assert.deepEqual(page.labels(), ['A', 'B']);
  });

  QUnit.test(
    'instances share nothing, and a body hook stays until its last nav goes',
    async (assert) => {
      const body = article(section('A', 1000), 'id="a"') + article(section('B', 1000), 'id="b"');
      const page = await openPage({ body });
      const [$a, $b] = [
        page.$('#a').scrollNav({ speed: 1 }),
        page.$('#b').scrollNav({ className: 'toc' }),
      ];
      assert.deepEqual(
        [$a.scrollNav('option', 'speed'), $b.scrollNav('option', 'speed')],
        [1, 500],
      );
      $a.scrollNav('destroy');
      await page.scroll(1100);
      assert.deepEqual(
        [page.texts('.toc__item--active'), page.document.body.className],
        [['B'], 'sn-active'],
      );
      $b.scrollNav('destroy');
      assert.strictEqual(page.document.body.outerHTML, `<body>${body}</body>`);
    },
  );

  QUnit.test(
    'a removed article lets go of the page, and resumes when it is put back',
    async (assert) => {
      const page = await openPage({ body: article(SEVEN) });
      const onWindow = () => page.spy.listLive().filter((it) => /window|#document/.test(it));
      const before = onWindow();
      startNav(page, EVERYTHING);
      await page.frames();
      page.$article.detach();
      await page.until(() => !page.find('nav'));
      assert.deepEqual([onWindow(), page.document.body.className], [before, '']);

      page.$article.appendTo('body');
      await page.until(() => page.find('nav'));
      await page.scroll(1000);
      assert.strictEqual(page.lit(), 'S3');
    },
  );

  QUnit.test('an article in a hidden tab has its nav, and tracks once it shows', async (assert) => {
    const page = await openNav({ body: `<div hidden>${article(SEVEN)}</div>` });
    assert.deepEqual([page.labels().length, page.lit()], [7, null]);
    page.find('div').hidden = false;
    await page.until(() => page.lit() === 'S1');
  });

  QUnit.test('markup starts with no jQuery, later too, and stops when removed', async (assert) => {
    const marked = article(
      section('A') + section('B', 900, 'h3'),
      'data-scroll-nav data-sub-sections="h3"',
    );
    const page = await openPage({ body: `<main>${marked}</main>`, jquery: null });
    const heard = [];
    page.document.addEventListener('scrollnav:activated', ({ detail }) => heard.push(detail.text));
    await page.scroll(500);
    assert.deepEqual(heard, ['B']);

    page.find('article').remove();
    await page.until(() => !page.find('nav'));
    page.find('main').innerHTML = marked;
    await page.until(() => page.find('#scrollNav-1-1'));
  });

  QUnit.test(
    'markup starts at once when the script comes after the DOM is ready',
    async (assert) => {
      const page = await openPage({ body: article(SEVEN, 'data-scroll-nav'), scripts: [] });
      const script = Object.assign(page.document.createElement('script'), { src: BUNDLE });
      await new Promise((loaded) => (page.document.head.appendChild(script).onload = loaded));
      assert.strictEqual(page.findAll('nav a').length, 7);
    },
  );

  QUnit.test(
    'it runs under a strict Content-Security-Policy with Trusted Types',
    async (assert) => {
      const policy =
        "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
      const text = '<p>Text</p>'.repeat(40);
      const page = await openNav({
        content: `<h2>A</h2>${text}<h3>B</h3>${text}`,
        baseCss: '',
        headers: { 'content-security-policy': policy },
        options: { ...EVERYTHING, proportionateSpacing: true },
      });
      page.link('B').click();
      await page.landed('B');
      page.nav.destroy();
      assert.strictEqual(page.document.body.outerHTML, page.markupBefore);
    },
  );

  QUnit.test('the nav is not pinned while the page prints', async (assert) => {
    const page = await openNav();
    await page.scroll(500);
    const positions = ['beforeprint', 'afterprint'].map((type) => {
      page.window.dispatchEvent(new page.window.Event(type));
      return page.find('nav').classList.contains('fixed');
    });
    assert.deepEqual(positions, [false, true]);
  });
});
