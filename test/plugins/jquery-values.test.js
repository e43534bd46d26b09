// Whatever jQuery takes, the plugins take: its selectors, collections, speeds, and numbers in strings.

import { article, block, section } from '../helpers/markup.js';
import { SEVEN, openNav } from '../helpers/nav-page.js';
import { openPage } from '../helpers/page.js';
import { CSS, buildSet, subjects } from '../helpers/subjects.js';

const CONTENT = ['A', 'Comments', 'B'].map((text) => section(text) + section('x', 100, 'h3'));

for (const jquery of ['1.8.3', '3.7', '4']) {
  QUnit.module(`values that jQuery ${jquery} takes`, () => {
    QUnit.test('scrollNav: selectors and collections', async (assert) => {
      const page = await openNav({ jquery, content: CONTENT.join(''), options: { wrap: false } });
      const { $, $article } = page;
      const cases = [
        [{ sections: 'h2:not(:contains(Comments))' }, 'A,B'],
        [{ sections: 'h2:visible', subSections: 'h3:last' }, 'A,Comments,B,x'],
        [{ sections: '> h2', ignore: 'h2:eq(1)' }, 'A,B'],
        [{ sections: $('h2').slice(0, 2), subSections: [$('h3')[0]] }, 'A,x,Comments'],
        [{ sections: $('h2').toArray(), ignore: $('h2').last() }, 'A,Comments'],
      ];
      for (const [options, labels] of cases) {
        $article.scrollNav({ subSections: null, ignore: false, ...options });
        assert.strictEqual(page.labels().join(), labels);
      }
      for (const sections of ['h5:bogus', 'h2[', 'h2 >', 'h2:contains(', [7]]) {
        assert.throws(() => $article.scrollNav({ sections }), /option "sections"/, `${sections}`);
      }
    });

    QUnit.test('scrollNav: wraps, places and follows by such selectors', async (assert) => {
      const page = await openNav({
        jquery,
        body: `<aside></aside><aside></aside>${article(CONTENT.join(''))}`,
        options: {
          sections: 'h2:not(:contains(Comments))',
          subSections: 'h3:visible',
          insertTarget: 'aside:last',
          insertLocation: 'appendTo',
        },
      });
      page.$article.append('<h2>More Comments</h2><h2>C</h2>');
      await page.until(() => page.texts('aside + aside a').join() === 'A,x,x,B,x,C');
      assert.deepEqual(page.spy.errors, []);
    });

    QUnit.test('the other plugins: selectors and numbers in strings', async (assert) => {
      const page = await openPage({ jquery, body: buildSet('a'), css: CSS });
      const { $ } = page;
      $('#a-list').tableOfContents('article:visible', { startLevel: '2', depth: '1' });
      $('#a-article').docout({ target: 'div:eq(4)', elements: ['h2:gt(0)'] });
      $('body').stalker({ target: '.nav a:visible', marker: 'h2:lt(2)', threshold: '100' });
      $('body').scrollspy({ target: '#a-nav:visible', offset: '100' });
      $('#a-box').affix({ offsetTop: '15', breakpoint: '700' });
      await page.scroll(850);
      await page.until(() => page.texts('.is-active').join() === 'Two');
      assert.deepEqual(page.texts('#a-list a'), ['One', 'Two', 'Three']);
      assert.deepEqual(page.texts('#a-lead a'), ['Two', 'Three']);
      assert.deepEqual(page.texts('li.active'), ['Two']);
      assert.strictEqual(page.find('#a-box').style.top, '15px');
      $('body').stalker('remove', 'h2:contains(Two)');
      assert.deepEqual(page.texts('.is-active'), []);
    });

    QUnit.test('a speed may be a name, and $.fx.off makes it a jump', async (assert) => {
      const page = await openNav({ jquery, options: { speed: 'slow' } });
      const { $, nav } = page;
      const toSpeed = (speed) => (nav.option({ speed }), nav.option('speed'));
      assert.strictEqual(nav.option('speed'), 600);
      $.fx.speeds.crawl = 60_000;
      assert.deepEqual(['fast', 'normal', '250', 'crawl'].map(toSpeed), [200, 400, 250, 60_000]);
      for (const speed of ['soon', 'constructor', '', '-1']) {
        assert.throws(() => toSpeed(speed), /option "speed"/, speed);
      }

      $.fx.off = true;
      page.link('S3').click();
      assert.strictEqual(page.topOf('S3'), 40);
      assert.true(await $.scrollNav.scrollTo('h2:last', { speed: 'crawl', offset: '25' }));
      assert.strictEqual(page.topOf('S7'), 25);
    });

    const CLICKED = { scrollNav: '#a-list', stalker: '#a-nav', Preline: '#a-nav' };
    for (const [title, holder] of Object.entries(CLICKED)) {
      QUnit.test(`${title}: a triggered click goes to the section`, async (assert) => {
        const page = await openPage({ jquery, body: buildSet('a'), css: CSS });
        const subject = subjects.find((it) => it.title === title);
        const [$one, $two] = (subject.start(page, 'a'), ['One', 'Two']).map((text) =>
          page.$(`${holder} a:contains(${text})`),
        );
        let heard = 0;
        page.$(page.document).on('click', () => void heard++);
        $two.trigger('click');
        await page.until(() => page.window.scrollY >= 870);
        assert.deepEqual([subject.read(page, 'a'), heard], ['Two', 1]);

        $one.on('click', (event) => event.preventDefault()).trigger('click');
        assert.strictEqual(subject.read(page, 'a'), 'Two', 'unless a handler prevents it');
      });
    }
  });
}

QUnit.module('values that jQuery takes', () => {
  QUnit.test('scrollNav keeps numbers, whatever it was given', async (assert) => {
    const numbers = { scrollOffset: 60, fixedMargin: -5, throttle: 10, fold: 1, drawer: 300 };
    const options = Object.fromEntries(Object.entries(numbers).map(([key, n]) => [key, `${n}`]));
    const page = await openNav({ options: { ...options, animated: false } });
    assert.propContains(page.nav.option(), numbers);
    page.link('S2').click();
    assert.strictEqual(page.topOf('S2'), 60);
    for (const scrollOffset of ['', ' ', '6o', 'NaN', 'Infinity']) {
      assert.throws(() => page.nav.option({ scrollOffset }), /option "scrollOffset"/);
    }
  });

  QUnit.test('scrollTo takes a position in a string', async (assert) => {
    const { $, window } = await openPage({ body: block(3000) });
    await $.scrollNav.scrollTo('200.0', { speed: '0' });
    assert.strictEqual(window.scrollY, 200);
    await $.scrollNav.scrollTo({ top: '300' }, { speed: 0 });
    assert.strictEqual(window.scrollY, 300);
  });

  QUnit.test('the slim build, which has no $.fx, has the usual speeds', async (assert) => {
    const page = await openNav({ jquery: '4 slim', options: { speed: 'fast' } });
    assert.strictEqual(page.nav.option('speed'), 200);
  });

  QUnit.test('with no jQuery, its selectors and speeds are refused', async (assert) => {
    const page = await openPage({ jquery: null, body: article(SEVEN) });
    const create = (options) => page.window.ScrollNav.createScrollNav('article', options);
    assert.throws(() => create({ sections: 'h2:visible' }), /option "sections"/);
    assert.throws(() => create({ sections: page.findAll('h2') }), /option "sections"/);
    assert.throws(() => create({ speed: 'slow' }), /option "speed"/);
  });

  QUnit.test('a triggered click on a top link goes to the top', async (assert) => {
    const page = await openNav({ options: { topLinks: true, animated: false } });
    await page.scroll(1000);
    page.$('h2 a').eq(2).trigger('click');
    assert.strictEqual(page.window.scrollY, 0);
  });

  QUnit.test('a triggered click on any other link stays as jQuery has it', async (assert) => {
    const page = await openNav({ content: `<a id="other" href="#scrollNav-4">x</a>${SEVEN}` });
    let heard = 0;
    page.find('#other').addEventListener('click', () => heard++);
    page.$('#other').trigger('click');
    page.nav.disable();
    page.$(page.link('S3')).trigger('click');
    await page.idle();
    assert.deepEqual([heard, page.window.scrollY, page.window.location.hash], [0, 0, '']);
  });
});
