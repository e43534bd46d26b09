import { readFileSync } from 'node:fs';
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
    for (const extension of ['js', 'min.js', 'css']) {
      const text = readFileSync(`dist/jquery.scrollnav.${extension}`, 'utf8');
      assert.deepEqual(text.match(/.{0,40}\P{ASCII}/gu), null, extension);
    }
  });
});
