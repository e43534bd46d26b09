// The tag on real themed pages, as a phone with its processor slowed. Times are in ms.

import { serveSites } from '../helpers/site-server.js';
import { writeTable } from './markdown.js';
import { median } from './measure.js';
import { formatFigure } from './report.js';

const SLOWDOWN = 4;
const PHONE = { width: 390, height: 760, deviceScaleFactor: 2, isMobile: true, hasTouch: true };

/** A task blocks the reader's input for whatever it takes beyond this. */
const LONG_TASK = 50;

const FRAMES = 90;

const doc = (path) => `usr/share/doc/${path}`;
const template = (name, page) => `npm/startbootstrap-${name}/dist/${page}.html`;

/** Each page, and the box that tocbot is told to list. */
const PAGES = {
  'Read the Docs': [doc('python-attr-doc/html/overview.html'), '[role=main]'],
  MkDocs: [doc('mkdocs/html/user-guide/writing-your-docs.html'), '[role=main]'],
  Flask: [doc('python-flask-doc/html/errorhandling.html'), '[role=main]'],
  "Python's tutorial": [doc('python3.11/html/tutorial/errors.html'), '[role=main]'],
  Node: [doc('nodejs/api/path.html'), '#apicontent'],
  AsciiDoc: [doc('git-doc/gittutorial.html'), '#content'],
  'Start Bootstrap': [template('resume', 'index'), '.container-fluid'],
};

const SUBJECTS = {
  'No plugin': null,
  'The tag': '/base/dist/scrollnav-auto.min.js',
  tocbot: '/base/node_modules/tocbot/dist/tocbot.min.js',
};

/** Runs in the page. Gives the duration of each long task from adding the script until all is quiet. */
async function addScript(src, contentSelector) {
  const durations = [];
  new PerformanceObserver((list) =>
    durations.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  const startTocbot = () => {
    const nav = document.body.appendChild(document.createElement('nav'));
    nav.style.cssText = 'position: fixed; top: 0; right: 0';
    nav.id = 'tocbot';
    const options = { contentSelector, headingSelector: 'h2, h3', scrollHandlerType: 'throttle' };
    window.tocbot.init({ ...options, tocSelector: '#tocbot' });
  };
  await new Promise((loaded) => {
    if (!src) return loaded();
    const onload = () => loaded(window.tocbot && startTocbot());
    document.head.append(Object.assign(document.createElement('script'), { src, onload }));
  });
  await new Promise((quiet) => setTimeout(quiet, 1200));
  if (src && !document.querySelector('.scroll-nav a, #tocbot a'))
    throw new Error('There is no nav.');
  return durations;
}

/** Runs in the page. */
async function scroll(frames) {
  for (let frame = 1; frame <= frames; frame++) {
    scrollTo({ top: frame * 30, behavior: 'instant' });
    await new Promise(requestAnimationFrame);
  }
}

async function runOnce(browser, url, src, content) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.setViewport(PHONE);
    await page.goto(url, { waitUntil: 'networkidle0' });
    const devtools = await page.createCDPSession();
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
    const readBusyTime = async () => {
      const { metrics } = await devtools.send('Performance.getMetrics');
      return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
    };

    const tasks = await page.evaluate(addScript, src, content);
    const before = await readBusyTime();
    await page.evaluate(scroll, FRAMES);
    return {
      blocking: tasks.reduce((sum, it) => sum + it - LONG_TASK, 0),
      frame: ((await readBusyTime()) - before) / FRAMES,
    };
  } finally {
    await context.close();
  }
}

/** For each page and subject: the median blocking time, and the median frame against the bare page's. */
export async function measurePhone({ browser }, runs) {
  const origin = await serveSites();
  const results = {};
  for (const [name, [path, content]] of Object.entries(PAGES)) {
    console.error(`${name}, on a slow phone`);
    const done = Object.values(SUBJECTS).map(() => []);
    for (let round = 0; round < runs; round++) {
      for (const [index, src] of Object.values(SUBJECTS).entries())
        done[index].push(await runOnce(browser, `${origin}/${path}`, src, content));
    }
    const [bare, ours, tocbot] = done.map((all) => ({
      blocking: median(all.map((it) => it.blocking)),
      frame: median(all.map((it) => it.frame)),
    }));
    results[name] = [
      ours.blocking,
      tocbot.blocking,
      ours.frame / bare.frame,
      tocbot.frame / bare.frame,
    ];
  }
  const columns = Object.values(results);
  return { ...results, Median: columns[0].map((_, at) => median(columns.map((it) => it[at]))) };
}

export function writePhoneFigures(results) {
  return writeTable(
    [
      'On a slow phone',
      'Blocking, ms: the tag',
      'tocbot',
      'A frame, times the bare page: the tag',
      'tocbot',
    ],
    Object.entries(results).map(([name, figures]) => [
      name,
      ...figures.map((it, at) => (at < 2 ? it.toFixed(0) : formatFigure(it))),
    ]),
  );
}

export function judgePhone({ Median: [blocking, tocbots, frame] }) {
  const excess = blocking - tocbots;
  const verdicts = [
    ['Slow phone: blocking within 50 ms of tocbot', `${excess.toFixed(0)} ms more`, excess <= 50],
    ['Slow phone: no blocking', `${blocking.toFixed(0)} ms`, blocking === 0],
    [
      'Slow phone: a frame within 1.5 times the bare page',
      `${frame.toFixed(2)} times`,
      frame <= 1.5,
    ],
  ];
  return verdicts.map(([target, measured, isMet]) => ({
    name: 'ours-auto',
    target,
    measured,
    isMet,
  }));
}
