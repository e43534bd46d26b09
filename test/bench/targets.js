// The speed targets, and whether a run meets them. One that the run says nothing about is left out.

import { LIBRARIES, isPeer } from './libraries.js';
import { CYCLES, IDLE_SECONDS } from './measure.js';

/** The JavaScript engine's own caches vary by this much, in kB. It comes to 20 bytes a cycle. */
const HEAP_NOISE = 4;

/** In ms, at 4,000 entries. */
const LONGEST_KEYSTROKE = 50;

/** Stands for the peer with the cheapest frame, among those that follow the scroll. */
const BEST = 'best';

/** By row: a figure, the size of the page, a peer, and the most that ours may be as a share of the peer's. */
const AGAINST_PEERS = {
  ours: [
    ['frame', 1000, BEST, 1],
    ['frame', 4000, BEST, 0.5],
    ['frame', 40_000, BEST, 1],
  ],
  'ours-nowrap': [
    ['frame', 100, BEST, 1],
    ['frame', 1000, BEST, 1],
    ['frame', 4000, BEST, 0.5],
    ['frame', 40_000, BEST, 1],
    ...[1000, 4000, 40_000].map((size) => ['startUp', size, 'tocbot', 1]),
  ],
  'ours-auto': [
    ['startUp', 100, 'tocbot-styled', 1],
    ['frame', 100, 'tocbot-styled', 0.6],
    ['startUp', 4000, 'tocbot-styled', 0.5],
    ['frame', 4000, 'tocbot-styled', 0.15],
  ],
  'ours-themed': [
    ['startUp', 100, 'tocbot-styled', 1.5],
    ['frame', 100, 'tocbot-styled', 0.6],
    ['startUp', 4000, 'tocbot-styled', 1],
    ['frame', 4000, 'tocbot-styled', 0.15],
  ],
};
AGAINST_PEERS.ours.push(
  ...[100, 1000, 4000, 40_000].map((size) => ['startUp', size, 'scrollnav', 0.5]),
);

const NAMES = { frame: 'Frame', startUp: 'Start-up', script: 'Script a frame', heap: 'Heap' };

const count = (number) => number.toLocaleString('en');

function judgeRatio(target, ratio, limit) {
  if (Number.isNaN(ratio)) return [];
  return [
    {
      target: `${target}: within ${limit} times`,
      measured: `${ratio.toFixed(2)} times`,
      isMet: ratio <= limit,
    },
  ];
}

function judgeAgainstPeers(results, name) {
  return AGAINST_PEERS[name].flatMap(([figure, size, named, limit]) => {
    const [best] = Object.keys(results)
      .filter((peer) => isPeer(peer) && results[peer][size]?.follows)
      .sort((a, b) => results[a][size].frame - results[b][size].frame);
    const peer = named === BEST ? best : named;
    const ratio = results[name][size]?.[figure] / results[peer]?.[size]?.[figure];
    return judgeRatio(
      `${NAMES[figure]} at ${count(size)}, against ${LIBRARIES[peer]?.title}`,
      ratio,
      limit,
    );
  });
}

function judgeGrowth(bySize, name) {
  const grows = (figure, small, large, limit) => {
    const ratio = bySize[large]?.[figure] / bySize[small]?.[figure];
    return judgeRatio(`${NAMES[figure]}, ${count(large)} against ${count(small)}`, ratio, limit);
  };
  return [
    ...grows('script', 100, 40_000, 1.5),
    ...(LIBRARIES[name].sheets ? grows('frame', 4000, 40_000, 2) : []),
    ...[100, 4000].flatMap((size) => [
      ...grows('startUp', size, size * 10, 12),
      ...grows('heap', size, size * 10, 12),
    ]),
  ];
}

function judgeUpkeep({ leak, idle, keystroke }) {
  const verdicts = [
    {
      target: `No growth after ${CYCLES} starts and destroys`,
      measured: `${leak.heap.toFixed(1)} kB, ${leak.nodes} nodes, ${leak.listeners} listeners`,
      isMet: leak.heap < HEAP_NOISE && leak.nodes <= 0 && leak.listeners <= 0,
    },
    {
      target: `No work in ${IDLE_SECONDS} idle seconds`,
      measured: `${idle.script.toFixed(2)} ms of script, ${idle.layouts} layouts`,
      isMet: idle.script === 0 && idle.layouts === 0,
    },
  ];
  if (keystroke === undefined) return verdicts;
  const target = `The slowest keystroke at 4,000: under ${LONGEST_KEYSTROKE} ms`;
  return [
    ...verdicts,
    { target, measured: `${keystroke.toFixed(0)} ms`, isMet: keystroke < LONGEST_KEYSTROKE },
  ];
}

export function judge({ results, upkeep, sizes }) {
  const ours = Object.keys(results).filter((name) => LIBRARIES[name].isOurs);
  return ours.flatMap((name) => {
    const following = sizes.filter((size) => results[name][size].follows).length;
    const verdicts = [
      {
        target: 'Follows during the scroll',
        measured: `on ${following} of ${sizes.length} pages`,
        isMet: following === sizes.length,
      },
      ...judgeAgainstPeers(results, name),
      ...judgeGrowth(results[name], name),
      ...(upkeep[name] ? judgeUpkeep(upkeep[name]) : []),
    ];
    return verdicts.map((verdict) => ({ name, ...verdict }));
  });
}
