import { keepLetters } from '../../.build/support/letters.js';
import { slugify } from '../../.build/outline/frozen/slug.js';

const characters = (length) => Array.from({ length }, (_, code) => String.fromCharCode(code));

QUnit.module('short cuts for plain text', () => {
  QUnit.test('keep just what Unicode calls a letter or a number', (assert) => {
    const isWrong = (it) => keepLetters(`a${it}`) !== (/[\p{L}\p{N}]/u.test(it) ? `a${it}` : 'a');
    assert.deepEqual(characters(0x2200).filter(isWrong), []);
  });

  QUnit.test('give the slug that the same characters have in any other text', (assert) => {
    assert.deepEqual(
      characters(0x80).filter((it) => `${slugify(it)}é` !== slugify(`${it}é`)),
      [],
    );
  });
});
