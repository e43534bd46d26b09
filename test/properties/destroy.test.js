import { THEME } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';
import { anyArticle, writeArticle } from './articles.js';
import { PLUGINS } from './plugins.js';
import { anyStep, expectEqual, fc, holds, nth } from './property.js';

const EVENTS = ['deactivating', 'deactivated', 'activating', 'activated', 'affixed'];

const AROUND = `
  <div id="menu"><ul class="nav">
    <li><a href="#p0">One</a><ul class="nav"><li class=""><a href="#p1">Two</a></li></ul></li>
    <li><a href="#p2">Three</a></li>
  </ul></div>
  <ol id="contents"></ol><div id="outline">No outline yet</div>`;

function anyOptionsOf(name) {
  const { required = {}, optional } = PLUGINS[name];
  const values = Object.entries({ ...required, ...optional });
  const model = Object.fromEntries(values.map(([key, all]) => [key, fc.constantFrom(...all)]));
  return fc.record(model, { requiredKeys: Object.keys(required), noNullPrototype: true });
}

/** Going to a hidden heading opens the way to it for good, as a native anchor does. */
const staysAsItIs = ({ holder }) => holder !== 'closed' && holder !== 'untilFound';

/** A page, calls to the named plugins, and the order in which to destroy them. */
function anyCaseOf(names) {
  const withAny = (anyArgument) =>
    fc.oneof(...names.map((name) => fc.tuple(fc.constant(name), anyArgument(name))));
  const anyCall = anyStep({
    start: [withAny(anyOptionsOf)],
    method: [withAny((name) => fc.constantFrom('destroy', ...PLUGINS[name].methods))],
    destroyOn: [withAny(() => fc.constantFrom(...EVENTS))],
    click: [fc.nat(30)],
    scroll: [fc.nat(3000)],
    frames: [fc.integer({ min: 1, max: 3 })],
  });
  return fc.record({
    article: anyArticle
      .map((it) => ({ ...it, sections: it.sections.filter(staysAsItIs) }))
      .filter(({ sections }) => sections.length > 0),
    lead: fc.constantFrom('', 'Loose text', '<!-- note -->\n<p class="" style="">Lead</p>'),
    starts: fc.array(withAny(anyOptionsOf), { minLength: 1, maxLength: names.length }),
    calls: fc.array(anyCall, { maxLength: 12, size: 'max' }),
    order: fc.shuffledSubarray(names, { minLength: names.length }),
  });
}

function callsOn(page) {
  const $of = (name) => page.$(PLUGINS[name].on);
  const call = ([name, args]) => void $of(name)[name](...[args].flat());
  return {
    start: call,
    method: call,
    destroyOn: ([name, type]) => $of(name).one(`${type}.test`, () => call([name, 'destroy'])),
    click: (index) => nth(page, ':is(nav, #menu) :is(a, button)', index).click(),
    scroll: (top) => (page.find('main') ?? page.window).scrollTo(0, top),
    frames: (count) => page.frames(count),
  };
}

/** Each case has a page of its own, so that what one leaves behind cannot hide in the next. */
async function restoresAfter({ article, lead, starts, calls, order }) {
  const body = AROUND + writeArticle(article).replace('<article>', `$&${lead}`);
  const page = await openPage({ body, head: `<link rel="stylesheet" href="${THEME}">` });
  try {
    page.findAll('article p').forEach((text, index) => (text.id = `p${index}`));
    await page.idle();
    const look = () => [page.document.documentElement.outerHTML, page.spy.listLive()];
    const before = look();

    const call = callsOn(page);
    for (const start of starts) call.start(start);
    for (const [step, argument] of calls) await call[step](argument);
    for (const name of order) call.method([name, 'destroy']);
    page.$('*').off('.test');
    expectEqual(look(), before, 'at once');
    await page.frames();
    expectEqual(look(), before, 'later');
    expectEqual([...page.spy.uncaught.splice(0), ...page.spy.errors], [], 'errors');
  } finally {
    page.frame.remove();
  }
}

QUnit.module('property: destroy restores the markup and leaves nothing running', () => {
  QUnit.test('after any calls to scrollNav', (assert) =>
    holds(assert, 30, anyCaseOf(['scrollNav']), restoresAfter),
  );

  QUnit.test('after any calls to any plugins on one page', (assert) =>
    holds(assert, 30, anyCaseOf(Object.keys(PLUGINS)), restoresAfter),
  );
});
