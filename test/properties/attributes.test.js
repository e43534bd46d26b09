import { readAttributes, readJsonAttribute } from '../../.build/options/attributes.js';
import { full } from '../../.build/presets/full.js';
import { sections } from '../helpers/markup.js';
import { openPage } from '../helpers/page.js';
import { expectEqual, fc, holds, withBody } from './property.js';

const checks = full.schema;

const PIECES = [
  ...['true', 'FALSE', 'null', 'auto', 'x', 'h2', 'body', 'swing', 'constructor', '__proto__'],
  ...['0', '80', '1e999', '9'.repeat(400), 'px', 's', 'NaN', '"id"', '"text"', '"length"'],
  ...' \n-+.,:#*>%\\\'"{}[]()',
];

const anyName = fc.constantFrom(...Object.keys(checks));
const anyValue = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 4 }),
  fc.string({ unit: 'binary' }),
  fc.json({ maxDepth: 2 }),
);
const anyJsonOptions = fc
  .dictionary(fc.oneof(anyName, fc.constantFrom(...PIECES)), fc.jsonValue({ maxDepth: 2 }), {
    maxKeys: 2,
  })
  .map((options) => JSON.stringify(options));

const toAttribute = (name) => `data-${name.replace(/[A-Z]/g, (it) => `-${it.toLowerCase()}`)}`;

const isRefusalOf = (name, message) =>
  new RegExp(`scrollNav: option "${name}" got .*, but takes .+\\.`, 's').test(message);

/** What `read` makes of one attribute, or `undefined` if it refuses in its own words. */
function tryReading(attribute, value, name, read) {
  const element = document.createElement('article');
  element.setAttribute(attribute, value);
  try {
    return read(element);
  } catch (error) {
    if (error instanceof TypeError && isRefusalOf(name, error.message)) return undefined;
    throw error;
  }
}

QUnit.module('property: the attribute reader', () => {
  QUnit.test('gives a value that the option takes, or its own error', (assert) =>
    holds(assert, 3000, fc.tuple(anyName, anyValue), ([name, value]) => {
      const options = tryReading(toAttribute(name), value, name, (element) =>
        readAttributes('scrollNav', checks, element),
      );
      if (options) expectEqual(checks[name].accepts(options[name]), true, 'the value is taken');
    }),
  );

  QUnit.test('gives an object for a JSON attribute, or its own error', (assert) =>
    holds(assert, 1000, fc.oneof(anyValue, anyJsonOptions), (value) => {
      const options = tryReading('data-options', value, 'data-options', (element) =>
        readJsonAttribute('scrollNav', element, 'data-options'),
      );
      if (options !== undefined)
        expectEqual(Object.getPrototypeOf(options) === Object.prototype, true, 'it is an object');
    }),
  );

  QUnit.test('starts any markup, or logs its own error and touches nothing', async (assert) => {
    const page = await openPage({});
    const anyAttribute = fc.oneof(
      fc.tuple(anyName.map(toAttribute), anyValue),
      fc.tuple(fc.constant('data-scroll-nav'), anyJsonOptions),
    );
    const content = sections(500, 500);
    await holds(assert, 500, anyAttribute, ([attribute, value]) =>
      withBody(page, `<article data-scroll-nav>${content}</article>`, async () => {
        const article = page.find('article');
        article.setAttribute(attribute, value);
        // Added markup starts in a microtask that is already queued.
        await Promise.resolve();
        const errors = page.spy.errors.splice(0);
        const hasStarted = page.$(article).scrollNav('instance') !== undefined;
        expectEqual(
          errors.map((it) => isRefusalOf('[\\w-]+', it) || it),
          hasStarted ? [] : [true],
          'errors',
        );
        if (!hasStarted) expectEqual(article.innerHTML, content, 'the article');
      }),
    );
  });
});
