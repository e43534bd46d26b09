// The speed targets, and whether a run meets them. One that the run says nothing about is left out.

import { LIBRARIES, isPeer } from './libraries.js';
import { CYCLES, IDLE_SECONDS } from './measure.js';

/** The JavaScript engine's own caches vary by this much, in kB. It comes to 20 bytes a cycle. */
const HEAP_NOISE = 4;

/** The rows that are styled as the peers are, and so can be compared with them. */
const PLAIN = ['ours', 'ours-nowrap'];

const count = (number) => number.toLocaleString('en');

/** `suspect` names the run to profile if the target is missed. */
function judgeRatio(target, suspect, ratio, limit) {
  if (Number.isNaN(ratio)) return [];
  return [{ target, suspect, measured: `${ratio.toFixed(2)} times`, isMet: ratio <= limit }];
}

function judgeAgainstPeers(results, name, size) {
  const own = results[name][size];
  const suspect = [name, size];
  const at = `at ${count(size)}`;
  const [best] = Object.keys(results)
    .filter((peer) => isPeer(peer) && results[peer][size].follows)
    .sort((a, b) => results[a][size].frame - results[b][size].frame);
  const against = (peer, figure, limit) => {
    const what = { frame: 'Frame', startUp: 'Start-up' }[figure];
    const target = `${what} ${at}: ${limit < 1 ? 'half of' : 'below'} ${LIBRARIES[peer].title}`;
    return judgeRatio(target, suspect, own[figure] / results[peer]?.[size][figure], limit);
  };
  const isLong = size >= 1000;
  return [
    ...(isLong && best ? against(best, 'frame', size === 4000 ? 0.5 : 1) : []),
    ...(isLong && name === 'ours-nowrap' ? against('tocbot', 'startUp', 1) : []),
    ...(name === 'ours' ? against('scrollnav', 'startUp', 0.5) : []),
  ];
}

function judgeGrowth(bySize, name) {
  const grows = (what, figure, small, large, limit) => {
    const target = `${what}, ${count(large)} against ${count(small)}: within ${limit} times`;
    const ratio = bySize[large]?.[figure] / bySize[small]?.[figure];
    return judgeRatio(target, [name, large], ratio, limit);
  };
  return [
    ...grows('Script a frame', 'script', 100, 40_000, 1.5),
    ...[100, 4000].flatMap((size) => [
      ...grows('Start-up', 'startUp', size, size * 10, 12),
      ...grows('Heap', 'heap', size, size * 10, 12),
    ]),
  ];
}

function judgeUpkeep({ leak, idle }) {
  return [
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
      ...(PLAIN.includes(name) ? sizes.flatMap((it) => judgeAgainstPeers(results, name, it)) : []),
      ...judgeGrowth(results[name], name),
      ...(upkeep[name] ? judgeUpkeep(upkeep[name]) : []),
    ];
    return verdicts.map((verdict) => ({ name, ...verdict }));
  });
}
