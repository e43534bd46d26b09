import { slugify } from '../../.build/outline/frozen/slug.js';
import GithubSlugger, { slug } from '../../node_modules/github-slugger/index.js';
import { openPage } from '../helpers/page.js';
import { expectEqual, fc, holds, withBody } from './property.js';

/** Blocks that have not changed since Unicode 13, which is the last that github-slugger knows. */
const BLOCKS = {
  ascii: [0x20, 0x7e],
  latinGreekAndCyrillic: [0xa0, 0x52f],
  hebrew: [0x591, 0x5f4],
  arabic: [0x620, 0x6ff],
  devanagari: [0x900, 0x97f],
  thai: [0xe01, 0xe5b],
  punctuation: [0x2010, 0x205e],
  symbols: [0x2100, 0x27bf],
  kana: [0x3001, 0x30ff],
  han: [0x4e00, 0x9fa5],
  hangul: [0xac00, 0xd7a3],
  emoji: [0x1f300, 0x1f64f],
};

const anyCharacter = fc.oneof(
  fc.constantFrom(...' -_aA1'),
  ...Object.values(BLOCKS).map(([min, max]) =>
    fc.integer({ min, max }).map((it) => String.fromCodePoint(it)),
  ),
);
const anyText = fc.string({ unit: anyCharacter });

/** Few enough to collide, with each other and with the ids that the nav makes. */
const CLASHING = ['a', 'A', 'a-1', 'a 1', 'a-1-1', 'section', '?', 'constructor', '50%', 'é'];
const NAV_IDS = ['scrollNav-1', 'scrollNav-2', 'scrollNav-1-1', 'scrollNav2-1', 'scrollNav-top'];

const anyLabel = fc
  .oneof(fc.constantFrom(...CLASHING), anyText)
  .map((text) => text.replace(/\s+/g, ' ').trim())
  .filter(Boolean);
const anyId = fc.constantFrom(...CLASHING, ...NAV_IDS);

const anyArticle = fc.record({
  headings: fc.array(
    fc.record({
      tag: fc.constantFrom('h2', 'h3'),
      text: anyLabel,
      id: fc.option(anyId, { freq: 2 }),
    }),
    { minLength: 1 },
  ),
  hasLead: fc.boolean(),
  wrap: fc.boolean(),
  madeId: fc.option(anyId, { freq: 2 }),
});

/** Returns the elements that were given an author's id, by that id. An author uses each once. */
function fill(page, articles, otherIds = []) {
  const authored = new Map();
  const add = (parent, tag, text, id) => {
    const element = parent.appendChild(page.document.createElement(tag));
    element.textContent = text;
    if (id && !authored.has(id)) authored.set((element.id = id), element);
    return element;
  };
  for (const id of otherIds) add(page.document.body, 'p', '', id);
  for (const { headings, hasLead } of articles) {
    const article = add(page.document.body, 'article', hasLead ? 'Lead' : '');
    for (const { tag, text, id } of headings) add(article, tag, text, id);
  }
  return authored;
}

function expectOwnTargets(page, article) {
  const links = [...page.$(article).scrollNav('instance').nav.querySelectorAll('li > a')];
  const headings = [...article.querySelectorAll('h2, h3')];
  links.slice(-headings.length).forEach((link, index) => {
    const fragment = link.getAttribute('href').slice(1);
    const find = (id) => page.document.getElementById(id);
    const target = find(fragment) ?? find(decodeURIComponent(fragment));
    const heading = target?.querySelector('h2, h3') ?? target;
    expectEqual(headings.indexOf(heading), index, `the heading that #${fragment} leads to`);
  });
}

QUnit.module('property: ids', () => {
  QUnit.test(
    "are unique and stable, lead to their headings, and leave an author's alone",
    async (assert) => {
      const page = await openPage({});
      const anyPage = fc.record({
        articles: fc.array(anyArticle, { minLength: 1, maxLength: 3 }),
        otherIds: fc.array(anyId, { maxLength: 3 }),
      });
      await holds(assert, 100, anyPage, async ({ articles, otherIds }) => {
        const loads = [];
        const load = () => {
          const authored = fill(page, articles, otherIds);
          page.findAll('article').forEach((article, index) => {
            const { wrap, madeId } = articles[index];
            page
              .$(article)
              .scrollNav({ wrap, subSections: 'h3', makeId: madeId && (() => madeId) });
          });
          const ids = page.findAll('[id]').map(({ id }) => id);
          expectEqual(ids, [...new Set(ids)], 'the ids');
          for (const [id, element] of authored) expectEqual(element.id, id, "an author's id");
          for (const article of page.findAll('article')) expectOwnTargets(page, article);
          loads.push(ids);
        };
        await withBody(page, '', load);
        await withBody(page, '', load);
        expectEqual(loads[1], loads[0], 'the ids of a second load');
      });
    },
  );

  QUnit.test("a slug is github-slugger's", (assert) =>
    holds(assert, 3000, anyText, (text) => expectEqual(slugify(text), slug(text), 'the slug')),
  );

  QUnit.test("a page's headings are named as github-slugger names them", async (assert) => {
    const page = await openPage({});
    // GitHub gives a heading of symbols alone an empty id, which nothing can link to.
    const anyTexts = fc.array(
      anyLabel.filter((text) => slug(text) !== ''),
      { minLength: 1 },
    );
    await holds(assert, 100, anyTexts, (texts) =>
      withBody(page, '', () => {
        fill(page, [{ headings: texts.map((text) => ({ tag: 'h2', text })) }]);
        page.$('article').scrollNav({ wrap: false });
        const slugger = new GithubSlugger();
        const expected = texts.map((text) => slugger.slug(text));
        expectEqual(
          page.findAll('h2').map(({ id }) => id),
          expected,
          'the ids',
        );
      }),
    );
  });
});
