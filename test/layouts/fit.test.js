// "Does it fit?" and "where does it float?", on plain rectangles.

import { findHarm } from '../../.build/layouts/fit.js';
import {
  findButton,
  findPadding,
  findSidebar,
  findStrip,
} from '../../.build/layouts/floating/slots.js';

const range = (start, end) => ({ start, end });
const box = (left, right, top = 0, bottom = 5000) => ({
  x: range(left, right),
  y: range(top, bottom),
});
const obstacle = (kind, ...edges) => ({ kind, ...box(...edges) });

/** A window 800 high, whose text runs from `left` to `right`. */
function mapOf(width, left, right, obstacles = []) {
  const text = range(left, right);
  return {
    ...{
      windowWidth: width,
      view: box(0, width, 0, 800),
      text,
      content: text,
      paragraph: right - left,
    },
    ...{ article: range(0, 5000), core: range(100, 4200), seams: [], obstacles },
  };
}

function surveyOf(left, right, { obstacles, neighbour, fixture, ...rest } = {}) {
  const toMap = (it) => new Map(it ? [['key', it]] : []);
  const page = mapOf(1400, left, right, obstacles);
  const boxes = {
    article: box(left, right),
    neighbours: toMap(neighbour),
    fixtures: toMap(fixture),
  };
  return { page, inset: 0, overflow: 0, ...boxes, ...rest };
}

QUnit.module('does it fit?', () => {
  const IN_FLOW = { leastText: 560, sidebar: range(0, 264) };
  const AS_CARD = { leastText: 560 };
  const PADDED = { leastText: 600, isSiteFixed: true };
  const wide = (extra) => surveyOf(0, 1000, extra);
  const pushed = (extra) => surveyOf(296, 1000, extra);
  const among = (...edges) => pushed({ obstacles: [obstacle(...edges)] });
  const band = { obstacles: [obstacle('band', 0, 1400, 6000, 6400)] };
  const column = { neighbour: box(1020, 1300) };
  const search = { fixture: box(700, 900) };
  const narrowProse = pushed();
  narrowProse.page.paragraph = 400;

  QUnit.test.each(
    'harm',
    {
      'text that keeps its least width': [wide(), surveyOf(440, 1000), IN_FLOW, undefined],
      'text that falls below it': [wide(), surveyOf(442, 1000), IN_FLOW, 'narrows the text'],
      'text that was narrow already': [surveyOf(0, 400), surveyOf(296, 696), IN_FLOW, undefined],
      'paragraphs that narrow under wide headings': [
        wide(),
        narrowProse,
        IN_FLOW,
        'narrows the text',
      ],
      'a column that stays in its row': [
        wide(column),
        pushed({ neighbour: box(1020, 1300, 60) }),
        IN_FLOW,
        undefined,
      ],
      'a column that drops': [
        wide(column),
        pushed({ neighbour: box(0, 280, 5000, 6000) }),
        AS_CARD,
        'breaks a row',
      ],
      'a footer that moves down': [
        wide({ neighbour: box(0, 1000, 5000, 5100) }),
        pushed({ neighbour: box(0, 1000, 7000, 7100) }),
        IN_FLOW,
        undefined,
      ],
      'text that drops below a sidebar': [
        wide(),
        wide({ inset: 300 }),
        IN_FLOW,
        'pushes the text down',
      ],
      'text that drops below a card': [wide(), wide({ inset: 300 }), AS_CARD, undefined],
      'a band that no longer spans the window': [wide(band), pushed(), IN_FLOW, 'cuts a band'],
      'a picture under the sidebar': [
        wide(),
        among('content', 100, 200, 900, 1000),
        IN_FLOW,
        'covers the site',
      ],
      'a line under the sidebar': [wide(), among('paint', 100, 200), IN_FLOW, undefined],
      'a small pinned button under it': [
        wide(),
        among('pinned', 10, 60, 700, 750),
        IN_FLOW,
        undefined,
      ],
      'a pinned menu under it': [
        wide(),
        among('pinned', 0, 200, 0, 800),
        IN_FLOW,
        'covers the site',
      ],
      'padding that moves nothing': [wide(search), surveyOf(0, 700, search), PADDED, undefined],
      'padding that moves a field': [
        wide(search),
        surveyOf(0, 700, { fixture: box(400, 600) }),
        PADDED,
        'moves the site',
      ],
      'padding that widens the page': [
        wide(),
        surveyOf(0, 700, { overflow: 9 }),
        PADDED,
        'moves the site',
      ],
      'padding that takes too much': [wide(), surveyOf(0, 590), PADDED, 'narrows the text'],
    },
    (assert, [before, after, limits, harm]) =>
      assert.strictEqual(findHarm(before, after, limits), harm),
  );
});

QUnit.module('where does it float?', () => {
  const USUAL = { width: 264, gap: 32, isEndSide: true, textScale: 1, magnification: 1 };

  QUnit.test('a sidebar takes the margin on its side, or else the other', (assert) => {
    const page = mapOf(1400, 350, 1050);
    assert.deepEqual(findSidebar(page, USUAL).x, range(1082, 1346));
    assert.deepEqual(findSidebar(page, { ...USUAL, isEndSide: false }).x, range(54, 318));
    page.obstacles.push(obstacle('content', 1100, 1300));
    assert.deepEqual(findSidebar(page, USUAL).x, range(54, 318));
  });

  QUnit.test('it narrows in a margin of 180px, and has no place in less', (assert) => {
    assert.deepEqual(findSidebar(mapOf(880, 0, 700), USUAL).x, range(708, 872));
    assert.strictEqual(findSidebar(mapOf(879, 0, 700), USUAL), undefined);
  });

  QUnit.test('it keeps below a header and a hero, and above a footer', (assert) => {
    const around = [
      obstacle('pinned', 0, 1400, 0, 60),
      obstacle('band', 0, 1400, 0, 90),
      obstacle('band', 0, 1400, 4600, 5000),
    ];
    const { room, run } = findSidebar(mapOf(1400, 350, 1050, around), USUAL);
    assert.deepEqual([room, run], [range(60, 800), range(106, 4600)]);
  });

  QUnit.test('padding makes up what the margin lacks, and leaves the text 600px', (assert) => {
    const pages = [mapOf(1200, 0, 1100), mapOf(850, 0, 850), mapOf(790, 0, 790)];
    assert.deepEqual(
      pages.map((it) => findPadding(it, USUAL)),
      [204, 250, 0],
    );
  });

  QUnit.test('the strip needs a gutter of 32px, in a window of 700', (assert) => {
    assert.deepEqual(findStrip(mapOf(760, 0, 700), USUAL).x, range(720, 752));
    assert.strictEqual(findStrip(mapOf(760, 20, 740), USUAL), undefined);
    assert.strictEqual(findStrip(mapOf(690, 0, 600), USUAL), undefined);
  });

  QUnit.test('the button takes the lowest free corner', (assert) => {
    const page = mapOf(400, 10, 390);
    assert.deepEqual(findButton(page, USUAL).x, range(336, 384));
    page.obstacles.push(obstacle('pinned', 330, 390, 730, 790));
    assert.deepEqual(findButton(page, USUAL).x, range(16, 64));
  });
});
