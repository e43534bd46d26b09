import fc from '../../.build/fast-check.js';

export { fc };

const { seed, effort } = window.__karma__.config.properties;

/** Shrinking a failure stops after this long, in ms, so that it is reported before the test times out. */
const SHRINK_LIMIT = 90_000;

/** Asserts that `check` throws for none of `runs` seeded cases. A failure names the simplest found. */
export async function holds(assert, runs, arbitrary, check) {
  assert.timeout(3 * SHRINK_LIMIT * effort);
  // The clock starts at the first failure, so a slow machine still tries every case.
  let deadline = Infinity;
  const attempt = async (value) => {
    if (performance.now() > deadline) return;
    try {
      await check(value);
    } catch (error) {
      deadline = Math.min(deadline, performance.now() + SHRINK_LIMIT);
      throw error;
    }
  };
  const property = fc.asyncProperty(arbitrary, attempt);
  const details = await fc.check(property, { seed, numRuns: runs * effort });
  const message = details.failed
    ? `${details.errorInstance}\nSEED=${seed}, for ${fc.stringify(details.counterexample?.[0])}`
    : `${details.numRuns} cases`;
  assert.pushResult({ result: !details.failed, message });
}

export function expectEqual(actual, expected, what) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got === wanted) return;
  // Markup is long, so only the part around the first difference is shown.
  const from = Math.max(0, got.split('').findIndex((it, at) => it !== wanted[at]) - 100);
  const [gotPart, wantedPart] = [got, wanted].map((text) => text.slice(from, from + 300));
  throw new Error(`${what}: got ${gotPart}, expected ${wantedPart}`);
}

/** One of the named steps, as `[name, ...arguments]`. */
export function anyStep(argumentsByName) {
  const steps = Object.entries(argumentsByName);
  return fc.oneof(...steps.map(([name, args]) => fc.tuple(fc.constant(name), ...args)));
}

/** The element at an index that may be too large. */
export function nth(page, selector, index) {
  const all = page.findAll(selector);
  return all[index % all.length];
}

/** Runs `use` with new content in the page, and takes every nav away afterwards. */
export async function withBody(page, markup, use) {
  page.document.body.innerHTML = markup;
  page.window.scrollTo(0, 0);
  try {
    await use();
    expectEqual(page.spy.uncaught.splice(0), [], 'uncaught errors');
  } finally {
    page.$('article').scrollNav('destroy');
  }
}
