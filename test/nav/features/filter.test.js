import { openNested, themed, unstyled } from '../../helpers/feature-page.js';
import { section, sections } from '../../helpers/markup.js';

const CONTENT = [
  ['Install', 'h2'],
  ['Über Straßen', 'h3'],
  ['With npm', 'h3'],
  ['Café crème', 'h4'],
  ['Usage', 'h2'],
  ['npm &lt;b&gt;scripts', 'h3'],
  ['End', 'h2'],
]
  .map(([text, tag]) => section(text, 700, tag))
  .join('');

async function open(options, rest) {
  const page = await openNested(
    { filter: true, ...options },
    { ...themed, content: CONTENT, ...rest },
  );
  const input = () => page.find('input.scroll-nav__filter[type=search]');
  return Object.assign(page, {
    input,
    type(text) {
      input().value = text;
      input().dispatchEvent(new page.window.Event('input', { bubbles: true }));
    },
    /** Says whether the key was taken. */
    press: (key, target = input()) =>
      !target.dispatchEvent(
        new page.window.KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
      ),
    status: () => page.find('nav [role=status]').textContent,
  });
}

QUnit.module('filter', () => {
  for (const [name, style] of Object.entries({ themed, unstyled: { ...unstyled, head: '' } })) {
    QUnit.test(
      `shows matches with their ancestors, marked and counted, ${name}`,
      async (assert) => {
        const page = await open({ fold: 1 }, style);
        const QUERIES = {
          ' CREME  cafe ': [['Install', 'With npm', 'Café crème'], ['Café', 'crème'], '1 match'],
          npm: [['Install', 'With npm', 'Usage', 'npm <b>scripts'], ['npm', 'npm'], '2 matches'],
          'strassen uber': [['Install', 'Über Straßen'], ['Über', 'Straßen'], '1 match'],
          '<b> >s': [['Usage', 'npm <b>scripts'], ['<b>s'], '1 match'],
          '.*': [[], [], 'No matches'],
          '': [['Install', 'Usage', 'End'], [], ''],
        };
        for (const [query, expected] of Object.entries(QUERIES)) {
          page.type(query);
          assert.deepEqual([page.shown(), page.texts('nav mark'), page.status()], expected, query);
        }
      },
    );
  }

  QUnit.test('a number is the least that gets a field', async (assert) => {
    const page = await open({ filter: 8 });
    assert.strictEqual(page.input(), null);
    page.$article.append(section('More'));
    await page.until(page.input);
    page.type('more');
    page.heading('More').remove();
    await page.until(() => !page.input());
    assert.strictEqual(page.shown().length, 7);
  });

  QUnit.test('Enter goes to the first match, and Down into the list', async (assert) => {
    const page = await open({ arrowKeys: true });
    page.type('npm');
    const focus = () => page.document.activeElement;
    page.press('ArrowDown');
    const visited = ['ArrowDown', 'ArrowDown', 'ArrowUp'].map(
      (key) => [focus().textContent, page.press(key, focus())][0],
    );
    assert.deepEqual([visited, page.window.scrollY], [['With npm', 'Usage', 'npm <b>scripts'], 0]);
    page.press('Enter');
    assert.deepEqual([page.lit(), page.topOf('With npm')], ['With npm', 40]);
  });

  QUnit.test('Escape clears the field and gives the folds back', async (assert) => {
    const page = await open({ fold: 'auto', rail: true });
    page.toggle('Usage').click();
    const shown = page.shown();
    page.type('cafe');
    assert.false(page.find('.scroll-nav__rail').checkVisibility());
    assert.true(page.press('Escape'));
    assert.deepEqual([page.input().value, page.shown(), page.press('Escape')], ['', shown, false]);

    page.type('cafe');
    await page.read('Usage');
    assert.true(page.shown().includes('Café crème'), 'reading on does not fold a match away');
    page.press('Escape');
    assert.deepEqual(page.shown(), ['Install', 'Usage', 'npm <b>scripts', 'End']);
  });

  QUnit.test('it is in the dialog, with its texts from labels', async (assert) => {
    const page = await open(
      { drawer: 700, labels: { filter: 'Suchen', matches: '% Treffer' } },
      { width: 390 },
    );
    page.find('.scroll-nav__open').click();
    page.type('npm');
    assert.deepEqual(
      [page.input().closest('dialog').open, page.input().ariaLabel, page.status()],
      [true, 'Suchen', '2 Treffer'],
    );
  });

  QUnit.test(
    'it follows new headings, outlasts a new nav, and keeps what renderLink added',
    async (assert) => {
      const page = await open({
        renderLink: (link) => link.append(link.ownerDocument.createElement('i')),
      });
      page.type('end');
      page.$article.append(section('Appendix'));
      await page.until(() => page.shown().join() === 'End,Appendix');
      page.nav.option('headlineText', 'New');
      assert.deepEqual([page.input().value, page.shown()], ['end', ['End', 'Appendix']]);
      page.type('');
      assert.strictEqual(page.link('End').innerHTML, 'End<i></i>');
    },
  );

  QUnit.test('a long result arrives whole, and a later keystroke overtakes it', async (assert) => {
    const page = await open({}, { content: sections(...Array(900).fill(50)) });
    const countShown = () => page.findAll('nav li:not([hidden])').length;
    page.type('s');
    await page.until(() => countShown() === 900);
    page.type('S');
    page.type('s89');
    await page.idle();
    assert.deepEqual(
      [countShown(), page.findAll('nav mark').length, page.status()],
      [11, 11, '11 matches'],
    );
  });
});
