// What every plugin does alike.

import { findLinkTarget } from '../../.build/outline/fragments.js';
import { BUNDLE } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';
import { CSS, buildSet, goToSecond, subjects } from '../helpers/subjects.js';

const ODD_IDS = [
  ['1', '2.3:x', '4'],
  ['%', '100%', '%zz'],
  ['一', `Привет [it's] a%20b`, '三'],
  ['constructor', '__proto__', 'length'],
];

for (const subject of subjects) {
  const { title, kind, name, method, atSecond } = subject;

  const open = (options) => openPage({ body: buildSet('a'), css: CSS + subject.css, ...options });

  /** Waits for the plugin to answer to the second section, and says that it did. */
  const assertWorks = async (assert, page, key = 'a', message = 'it follows the reader') => {
    await goToSecond(page, key);
    await page.until(() => subject.read(page, key) === atSecond);
    assert.deepEqual(page.spy.errors, [], message);
  };

  const snapshot = async (page) => {
    await page.idle();
    return { markup: page.document.body.outerHTML, live: [...page.spy.listLive()] };
  };

  QUnit.module(`manners: ${title}`, () => {
    if (method) {
      QUnit.test('chains, on no element too', async (assert) => {
        const page = await open();
        const element = subject.select(page, 'a')[0];
        assert.strictEqual(subject.start(page, 'a')[0], element);
        assert.strictEqual(subject.destroy(page, 'a')[0], element);
        assert.strictEqual(subject.destroy(page, 'a')[0], element, 'with no instance');
        assert.strictEqual(subject.start(page, 'none').length, 0);
        assert.strictEqual(subject.find(page, 'none'), undefined);
      });

      QUnit.test('throws on an unknown method', async (assert) => {
        const page = await open();
        subject.start(page, 'a');
        for (const word of ['explode', 'constructor']) {
          const message = new RegExp(`${name}: there is no method "${word}"`);
          assert.throws(() => subject.call(page, 'a', word), message);
        }
      });
    }

    QUnit.test('noConflict gives the name back', async (assert) => {
      const holder = method ? 'jQuery.fn' : 'window';
      const body = `<script>${holder}.${name} = 'theirs'</script><script src="${BUNDLE}"></script>`;
      const page = await open({ body, scripts: [] });
      const names = method ? page.$.fn : page.window;
      const ours = names[name];
      assert.strictEqual(ours.noConflict(), ours);
      assert.strictEqual(names[name], 'theirs');
    });

    QUnit.test('starting twice is starting once', async (assert) => {
      const page = await open();
      subject.start(page, 'a');
      const once = await snapshot(page);
      subject.start(page, 'a');
      assert.deepEqual(await snapshot(page), once);
    });

    QUnit.test('instances share nothing', async (assert) => {
      const page = await open({ body: buildSet('a') + buildSet('b') });
      subject.start(page, 'a');
      subject.start(page, 'b');
      assert.notStrictEqual(subject.find(page, 'a'), subject.find(page, 'b'));
      await assertWorks(assert, page, 'a');
      if (kind !== 'list') assert.notStrictEqual(subject.read(page, 'b'), atSecond);
      const ids = page.findAll('[id]').map(({ id }) => id);
      assert.strictEqual(new Set(ids).size, ids.length, 'no id is used twice');

      subject.destroy(page, 'a');
      await assertWorks(assert, page, 'b', 'the other goes on');
    });

    if (kind !== 'pin') {
      QUnit.test('takes any id, under a <base> too', async (assert) => {
        for (const ids of ODD_IDS) {
          const page = await open({ body: buildSet('a', ids), head: '<base href="/other/">' });
          subject.start(page, 'a', title === 'scrollNav' ? { wrap: false } : {});
          await assertWorks(assert, page, 'a', ids[1]);
          const written = page.findAll('#a-list a').map((link) => findLinkTarget(link)?.id);
          if (written.length > 0) assert.deepEqual(written, ids);
        }
      });
    }

    QUnit.test('follows a change to the page with no refresh', async (assert) => {
      const page = await open();
      subject.start(page, 'a');
      await assertWorks(assert, page);
      await page.idle();
      const [rule, expected] = {
        spy: ['h2#aOne { height: 340px }', 'One'],
        pin: ['#a-lead { height: 1500px !important }', false],
        list: ['h2#aTwo { display: none }', 'One,Three'],
      }[kind];
      page.document.styleSheets[0].insertRule(rule);
      await page.until(() => subject.read(page, 'a') === expected);
      page.document.styleSheets[0].deleteRule(0);
      await page.until(() => subject.read(page, 'a') === atSecond);
    });

    // Preline took any value for its one option.
    if (subject.bad)
      QUnit.test('refuses a bad option before it touches the page', async (assert) => {
        const page = await open();
        const before = await snapshot(page);
        const [[option, value]] = Object.entries(subject.bad);
        assert.throws(
          () => subject.start(page, 'a', subject.bad),
          ({ message }) =>
            message.startsWith(
              `${name}: option "${option}" got ${JSON.stringify(value)}, but takes`,
            ),
        );
        assert.strictEqual(subject.find(page, 'a'), undefined);
        assert.deepEqual(await snapshot(page), before);
      });

    QUnit.test('warns once of an unknown option, and names the nearest', async (assert) => {
      const page = await open();
      const [wrong, right] = subject.typo;
      subject.start(page, 'a', { [wrong]: 1 });
      await assertWorks(assert, page);
      const warning = `${name}: unknown option "${wrong}". Did you mean "${right}"?`;
      assert.deepEqual(page.spy.warnings, [warning]);
    });

    QUnit.test('does no work on an idle page', async (assert) => {
      const page = await open();
      subject.start(page, 'a');
      await assertWorks(assert, page);
      await page.idle();
      const [getWrites, { wakeUps }] = [page.recordWrites(), page.spy];
      await page.frames(10);
      assert.deepEqual([getWrites().length, page.spy.wakeUps], [0, wakeUps]);
    });

    QUnit.test(
      'destroy leaves nothing, even mid-animation, and it can start again',
      async (assert) => {
        const page = await open();
        const before = await snapshot(page);
        for (const round of ['first', 'second']) {
          subject.start(page, 'a');
          await assertWorks(assert, page);
          (page.find('#a-list li:last-child > a') ?? page.find('#a-nav li:last-child > a')).click();
          subject.destroy(page, 'a');
          assert.deepEqual([...page.spy.listLive()], before.live, `at once, ${round} time`);
          assert.deepEqual(await snapshot(page), before);
          assert.strictEqual(subject.find(page, 'a'), undefined);
          if (method) assert.propEqual(subject.select(page, 'a').data(), {});
        }
      },
    );

    QUnit.test('lets go of the page while its element is out of it', async (assert) => {
      const page = await open();
      const outside = () =>
        page.spy
          .listLive()
          .filter((it) => it !== 'ResizeObserver')
          .join();
      await page.idle();
      const before = outside();
      subject.start(page, 'a');
      await assertWorks(assert, page);
      const set = page.find('#a');
      set.remove();
      await page.until(() => outside() === before);
      page.document.body.append(set);
      await page.idle();
      await assertWorks(assert, page, 'a', 'it goes on when the element is back');
    });

    QUnit.test('runs under a strict policy with Trusted Types', async (assert) => {
      const policy =
        "script-src 'self'; style-src-elem 'unsafe-inline'; require-trusted-types-for 'script'";
      const page = await open({ headers: { 'content-security-policy': policy } });
      subject.start(page, 'a');
      await assertWorks(assert, page);
    });
  });
}
