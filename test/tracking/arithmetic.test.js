import { easings } from '../../.build/scrolling/easing.js';
import { NONE } from '../../.build/support/numbers.js';
import { computeProgress, computeSight, lastReached } from '../../.build/tracking/layout.js';
import { findAcrossLine, linkEnclosing } from '../../.build/tracking/overlap.js';
import { spaceOut } from '../../.build/outline/spacing/space-out.js';
import { strategies } from '../../.build/tracking/strategies.js';

/** A layout of `[start, end]` boxes in a 600px view, with the line at 40px. */
function layoutOf(boxes, position, end = boxes.at(-1)[1]) {
  const spanAt = (index) => ({ start: boxes[index][0], end: boxes[index][1], offset: 40 });
  return { position, max: Math.max(0, end - 600), size: 600, end, count: boxes.length, spanAt };
}

const stacked = (...heights) => {
  let end = 0;
  return heights.map((height) => [end, (end += height)]);
};

QUnit.module('model', () => {
  QUnit.test('a search asks for few spans, however many there are', (assert) => {
    let asked = 0;
    const spanAt = (index) => ({ start: index * 100, end: index * 100, offset: 0, asked: asked++ });
    assert.strictEqual(lastReached({ position: 1_234_567, count: 50_000, spanAt }), 12_345);
    assert.true(asked <= 16, `${asked} spans`);
  });

  QUnit.test('the sight runs from the line to the far edge', (assert) => {
    const boxes = stacked(400, 400, 400);
    assert.deepEqual(computeSight(layoutOf(boxes, 260)), {
      first: 0,
      last: 2,
      from: 0.75,
      to: 0.15,
    });
    assert.strictEqual(computeSight(layoutOf(boxes, 1160)), null);
  });

  QUnit.test('progress runs from 0 to 1', (assert) => {
    const progress = [0, 300, 600].map((at) => computeProgress(layoutOf(stacked(600, 600), at)));
    assert.deepEqual(progress, [0, 0.5, 1]);
  });

  QUnit.test('closing sections each get a usable turn, and only while they show', (assert) => {
    for (const boxes of [
      stacked(2000, 30, 30, 500),
      stacked(2000, 561, 40, 40),
      stacked(2000, 40, 40),
    ]) {
      const turns = boxes.map(() => 0);
      for (let position = 0; position <= layoutOf(boxes, 0).max; position++) {
        const index = strategies.top(layoutOf(boxes, position));
        if (boxes[index][0] <= position + 601) turns[index]++;
        else assert.true(false, `${index} is out of view at ${position}`);
      }
      assert.true(Math.min(...turns) >= 24, `turns of ${turns}`);
    }
  });

  QUnit.test('sections get turns even when the first cannot reach the line', (assert) => {
    const boxes = [
      [620, 660],
      [660, 700],
    ];
    const picks = [0, 30, 70, 100].map((position) => strategies.top(layoutOf(boxes, position)));
    assert.deepEqual(picks, [NONE, 0, 1, 1]);
  });

  QUnit.test('with no markers, no strategy picks one', (assert) => {
    for (const pick of Object.values(strategies))
      assert.strictEqual(pick(layoutOf([], 0, 900)), NONE);
  });

  QUnit.test('nested and overlapping boxes lie across the line together', (assert) => {
    const boxes = [
      [0, 1000],
      [100, 300],
      [200, 600],
      [700, 800],
    ];
    const enclosing = linkEnclosing(boxes.map(([start, end]) => ({ start, end })));
    const across = (line) => findAcrossLine(layoutOf(boxes, line - 40), enclosing);
    assert.deepEqual([250, 400, 650, 750, 1000].map(across), [[0, 1, 2], [0, 2], [0], [0, 3], []]);
  });

  QUnit.test('labels keep to their shares until they would overlap or run over', (assert) => {
    assert.deepEqual(
      spaceOut([0, 0.01, 0.5, 0.99, 1], [20, 20, 20, 20, 20], 400),
      [0, 20, 200, 360, 380],
    );
    assert.deepEqual(spaceOut([0, 0.5, 1], [20, 20, 20], 30), [0, 20, 40]);
  });

  QUnit.test('every easing rises from 0 to 1', (assert) => {
    for (const [name, ease] of Object.entries(easings)) {
      const values = [0, 0.25, 0.5, 0.75, 1].map(ease);
      assert.deepEqual(
        [values[0], values.at(-1), values],
        [0, 1, values.toSorted((a, b) => a - b)],
        name,
      );
    }
  });
});
