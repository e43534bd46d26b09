import { THEME } from '../support/markup.js';
import { openPage } from '../support/page.js';
import { anyArticle, writeArticle } from './articles.js';
import { anyStep, expectEqual, fc, holds, withBody } from './property.js';

const VALUES = {
  sections: ['h2', 'h3', 'h6'],
  subSections: [false, 'h3'],
  wrap: [true, false],
  className: ['scroll-nav', 'toc'],
  sectionElem: ['section', 'div'],
  insertLocation: ['insertBefore', 'insertAfter', 'prependTo', 'appendTo'],
  animated: [true, false],
  arrowKeys: [true],
  syncHash: [true],
  strategy: ['center', 'most-visible'],
  throttle: [0, 50],
  observe: [true, false],
  topLinks: [true, false],
  proportionateSpacing: [true, false],
  fold: [false, 1, 'auto'],
  rail: [true, false],
  breadcrumb: [true, false],
  drawer: [false, 500, 2000],
};

const anyOptions = fc.record(
  Object.fromEntries(Object.entries(VALUES).map(([name, all]) => [name, fc.constantFrom(...all)])),
  { requiredKeys: [] },
);

const METHODS = [
  'destroy',
  'refresh',
  'resetPos',
  'enable',
  'disable',
  'next',
  'prev',
  'foldAll',
  'unfoldAll',
];

const anyCall = anyStep({
  start: [anyOptions],
  option: [anyOptions],
  method: [fc.constantFrom(...METHODS)],
  scrollTo: [fc.nat(20)],
  click: [fc.nat(20)],
  scroll: [fc.nat(3000)],
  frames: [fc.integer({ min: 1, max: 3 })],
  destroyOn: [fc.constantFrom('deactivating', 'deactivated', 'activating', 'activated', 'affixed')],
});

function callsOn(page) {
  const $article = page.$('article');
  const nth = (selector, index) => page.findAll(selector).at(index % page.findAll(selector).length);
  return {
    start: (options) => $article.scrollNav(options),
    option: (options) => $article.scrollNav('option', options),
    method: (name) => void $article.scrollNav(name),
    scrollTo: (index) => void $article.scrollNav('scrollTo', nth('h2, h3', index)),
    click: (index) => nth('nav :is(a, button)', index)?.click(),
    scroll: (top) => (page.find('main') ?? page.window).scrollTo(0, top),
    frames: (count) => page.frames(count),
    destroyOn: (type) => $article.one(type, () => void $article.scrollNav('destroy')),
  };
}

/** Going to a hidden heading opens the way to it for good, as a native anchor does. */
const staysAsItIs = ({ holder }) => holder !== 'closed' && holder !== 'untilFound';

const anyCase = fc.record({
  article: anyArticle
    .map((it) => ({ ...it, sections: it.sections.filter(staysAsItIs) }))
    .filter(({ sections }) => sections.length > 0),
  lead: fc.constantFrom('', 'Loose text', '<!-- note -->\n<p class="" style="">Lead</p>'),
  options: anyOptions,
  calls: fc.array(anyCall, { maxLength: 12, size: 'max' }),
});

QUnit.module('property: destroy', () => {
  QUnit.test('after any calls, restores the markup and leaves nothing running', async (assert) => {
    const page = await openPage({ head: `<link rel="stylesheet" href="${THEME}">` });
    await holds(assert, 50, anyCase, ({ article, lead, options, calls }) =>
      withBody(page, writeArticle(article).replace('<article>', `$&${lead}`), async () => {
        // An earlier case's fragment would be a deep link.
        page.window.location.hash = '';
        await page.frames(1);
        const look = () => [page.document.documentElement.outerHTML, page.spy.listLive()];
        const before = look();

        const call = callsOn(page);
        for (const [name, argument] of [['start', options], ...calls]) await call[name](argument);
        page.$('article').off().scrollNav('destroy');
        expectEqual(look(), before, 'at once');
        await page.frames();
        expectEqual(look(), before, 'later');
      }),
    );
  });
});
