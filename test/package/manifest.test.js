import { readFileSync, readdirSync } from 'node:fs';
import { publint } from 'publint';
import { pack, run } from './consumer.js';

QUnit.module('the packed package', () => {
  QUnit.test('publint has nothing to say', async (assert) => {
    const tarball = new Uint8Array(readFileSync(await pack())).buffer;
    const { messages } = await publint({ pack: { tarball } });
    assert.deepEqual(messages, []);
  });

  QUnit.test('its types resolve under every module setting', async (assert) => {
    const report = await run('.', 'node_modules/.bin/attw', await pack(), '--format', 'json');
    const { analysis } = JSON.parse(report);
    assert.strictEqual(analysis.types.kind, 'included');
    assert.deepEqual(analysis.problems, []);
  });

  QUnit.test("files for tags are ASCII, so a page's encoding cannot change them", (assert) => {
    for (const file of readdirSync('dist').filter((it) => /\.(js|css)$/.test(it))) {
      const text = readFileSync(`dist/${file}`, 'utf8');
      assert.deepEqual(text.match(/.{0,40}\P{ASCII}/gu), null, file);
    }
  });
});
