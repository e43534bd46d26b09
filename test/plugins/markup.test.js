// The one way in which every form of markup starts and stops.

import { BUNDLE } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';
import { CSS, buildSet, goToSecond, subjects } from '../helpers/subjects.js';

/** For each form: the part of a set that carries it, its attributes, and a wrong one. */
const FORMS = {
  scrollNav: {
    part: 'article',
    write: (key) => `data-scroll-nav data-insert-target="#${key}-list"`,
    wrong: 'data-speed="fast"',
    needsNoJQuery: true,
  },
  'Bootstrap scrollspy': {
    part: 'article',
    write: (key) => `data-spy="scroll" data-target="#${key}-nav"`,
    wrong: 'data-target="nav["',
  },
  affix: {
    part: 'box',
    write: () => 'data-spy="affix" data-offset-top="300"',
    wrong: 'data-target="div["',
  },
  Preline: {
    part: 'nav',
    write: (key) => `data-hs-scrollspy="#${key}-article"`,
    wrong: 'data-hs-scrollspy-options="{oops"',
    needsNoJQuery: true,
  },
};

for (const [title, { part, write, wrong, needsNoJQuery }] of Object.entries(FORMS)) {
  const subject = subjects.find((it) => it.title === title);
  const markup = (key, more = '') => buildSet(key, undefined, { [part]: `${more} ${write(key)}` });
  const open = (options) => openPage({ css: CSS + subject.css, ...options });

  const assertWorks = async (assert, page, key) => {
    await goToSecond(page, key);
    await page.until(() => subject.read(page, key) === subject.atSecond);
    assert.deepEqual(page.spy.warnings, []);
  };

  QUnit.module(`markup: ${title}`, () => {
    QUnit.test('starts when the DOM is ready', async (assert) => {
      const page = await open({ body: markup('a'), jquery: needsNoJQuery ? null : '4' });
      await assertWorks(assert, page, 'a');
    });

    QUnit.test('starts at once if the script comes later', async (assert) => {
      const page = await open({ body: markup('a'), scripts: [] });
      const script = Object.assign(page.document.createElement('script'), { src: BUNDLE });
      await new Promise((loaded) => (page.document.head.appendChild(script).onload = loaded));
      assert.notStrictEqual(subject.find(page, 'a'), undefined);
      await assertWorks(assert, page, 'a');
    });

    QUnit.test('starts when added, and leaves nothing when removed', async (assert) => {
      const page = await open({});
      await page.idle();
      const [live, body] = [page.spy.listLive().join(), page.document.body.outerHTML];
      for (const remove of [(set) => set.remove(), (set) => page.$(set).remove()]) {
        page.document.body.innerHTML = markup('a');
        const set = page.find('#a');
        const pristine = set.outerHTML;
        await assertWorks(assert, page, 'a');
        remove(set);
        await page.idle();
        assert.strictEqual(set.outerHTML, pristine);
        assert.strictEqual(page.document.body.outerHTML, body);
        assert.strictEqual(page.spy.listLive().join(), live);
      }
    });

    QUnit.test('stops and starts with its attribute', async (assert) => {
      const page = await open({ body: markup('a') });
      const element = page.find(`#a-${part}`);
      const attribute = element.getAttributeNode(write('a').split(/[= ]/)[0]);
      element.removeAttributeNode(attribute);
      await page.until(() => subject.find(page, 'a') === undefined);
      element.setAttributeNode(attribute);
      await assertWorks(assert, page, 'a');
    });

    QUnit.test('keeps its instance when moved, and gets a new one when swapped', async (assert) => {
      const page = await open({ body: `${markup('a')}<main></main>` });
      const instance = subject.find(page, 'a');
      page.find('main').append(page.find('#a'));
      await assertWorks(assert, page, 'a');
      assert.strictEqual(subject.find(page, 'a'), instance);

      page.find('main').innerHTML = markup('a');
      await assertWorks(assert, page, 'a');
      assert.notStrictEqual(subject.find(page, 'a'), instance);
    });

    QUnit.test('a bad element earns one error, and the others start', async (assert) => {
      const page = await open({ body: markup('bad', wrong) + markup('a') });
      await assertWorks(assert, page, 'a');
      assert.strictEqual(subject.find(page, 'bad'), undefined);
      assert.strictEqual(page.spy.errors.length, 1);
      assert.true(page.spy.errors[0].includes(`${subject.name}: option`), page.spy.errors[0]);
    });

    QUnit.test('stays destroyed when the page changes around it', async (assert) => {
      const page = await open({ body: markup('a') });
      subject.destroy(page, 'a');
      page.document.body.append(page.find('#a'), page.document.createElement('p'));
      await page.idle();
      assert.strictEqual(subject.find(page, 'a'), undefined);
    });
  });
}

QUnit.module('markup: all forms', () => {
  QUnit.test('share one observer, however many changes come at once', async (assert) => {
    const page = await openPage({ css: CSS });
    await page.idle();
    assert.deepEqual(
      page.spy.listLive().filter((it) => it.endsWith('Observer')),
      ['MutationObserver'],
    );

    const forms = Object.entries(FORMS);
    const { body } = page.document;
    for (let count = 0; count < 200; count++) body.append(page.document.createElement('i'));
    forms.forEach(([, { part, write }], index) => {
      const key = `set${index}`;
      body.insertAdjacentHTML('beforeend', buildSet(key, undefined, { [part]: write(key) }));
    });
    await page.frames();
    forms.forEach(([title], index) => {
      const subject = subjects.find((it) => it.title === title);
      assert.notStrictEqual(subject.find(page, `set${index}`), undefined, title);
    });
  });
});
