// Where the main thread's time goes, by function.

import { LIBRARIES } from './libraries.js';
import { TIMED_FRAMES } from './measure.js';
import { writeTable } from './markdown.js';
import { withTab } from './tab.js';

const TOP = 15;

/** The ms spent in each function itself, and with all that it calls. */
function addUp({ nodes, samples, timeDeltas }) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((id) => [id, node])));
  const nameOf = ({ callFrame: { functionName, url, lineNumber } }) =>
    `${functionName || '(anonymous)'}${url && ` ${url.split('/').at(-1)}:${lineNumber + 1}`}`;

  const times = new Map(nodes.map((node) => [nameOf(node), { self: 0, total: 0 }]));
  samples.forEach((id, index) => {
    const ms = (timeDeltas[index + 1] ?? 0) / 1000;
    const stack = new Set();
    for (let node = byId.get(id); node; node = parents.get(node.id)) stack.add(nameOf(node));
    times.get(nameOf(byId.get(id))).self += ms;
    for (const name of stack) times.get(name).total += ms;
  });
  times.delete('(idle)');
  return [...times];
}

async function record({ devtools }, title, act) {
  await devtools.send('Profiler.start');
  await act();
  const { profile } = await devtools.send('Profiler.stop');
  const rows = addUp(profile)
    .sort(([, a], [, b]) => b.self - a.self)
    .slice(0, TOP)
    .map(([name, { self, total }]) => [`\`${name}\``, self.toFixed(1), total.toFixed(1)]);
  return writeTable([title, 'Self, ms', 'With callees, ms'], rows);
}

/** `(program)` is the browser's own work. A layout that a function forces counts towards it. */
export function profile(session, name, headings) {
  return withTab(session, name, headings, async (tab) => {
    await tab.devtools.send('Profiler.enable');
    await tab.devtools.send('Profiler.setSamplingInterval', { interval: 200 });
    const startUp = await record(tab, 'Start-up', () => tab.start());
    await tab.probe('goToMiddle');
    const scroll = await record(tab, `${TIMED_FRAMES} frames`, () =>
      tab.probe('scroll', TIMED_FRAMES),
    );
    const title = `#### ${LIBRARIES[name].title}, ${headings.toLocaleString('en')} headings`;
    return [title, startUp, scroll].join('\n\n');
  });
}
