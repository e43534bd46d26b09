// Draws the figures for one page size as bars. The chart has its own background, so it reads on any page.

import { LIBRARIES } from './libraries.js';
import { formatFigure } from './report.js';

const PANELS = { frame: 'Main thread a frame, ms', startUp: 'Start-up, ms' };
const [LABELS, PANEL, BAR, ROW, TOP] = [200, 320, 200, 24, 64];

const STYLE = `
  svg { --paper: #fff; --ink: #1f2328; --ours: #0969da; --peer: #8c959f; }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #e6edf3; --ours: #58a6ff; --peer: #6e7681; }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--ink); }
  .title { font-weight: 600; }`;

const text = (x, y, content, attributes = '') =>
  `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;

function drawPanel(rows, figure, left) {
  const values = rows.map((row) => row[figure] ?? 0).sort((a, b) => a - b);
  // One slow peer would flatten all the others, so a bar far past the rest is drawn broken.
  const ours = rows.filter(({ name }) => LIBRARIES[name].isOurs).map((row) => row[figure]);
  const scale = Math.min(values.at(-1), Math.max(4 * values[values.length >> 1], ...ours));
  const bars = rows.flatMap(({ name, follows, [figure]: value }, index) => {
    const y = TOP + index * ROW;
    if (value === undefined) return text(left, y + 13, 'cut off');
    const width = Math.max(1, Math.round(BAR * Math.min(1, value / scale)));
    const fill = LIBRARIES[name].isOurs ? 'ours' : 'peer';
    const note = figure === 'frame' && name !== 'floor' && !follows ? ' (does not follow)' : '';
    const gap = `<path d="M${left + BAR - 20} ${y - 1}l-6 18" style="stroke: var(--paper)" stroke-width="4"/>`;
    return [
      `<rect x="${left}" y="${y}" width="${width}" height="16" rx="2" style="fill: var(--${fill})"/>`,
      ...(value > scale ? [gap] : []),
      text(left + width + 6, y + 13, formatFigure(value) + note),
    ];
  });
  return [text(left, TOP - 12, PANELS[figure], 'class="title"'), ...bars];
}

export function drawChart(results, size) {
  const rows = Object.entries(results).map(([name, bySize]) => ({ name, ...bySize[size] }));
  const [width, height] = [LABELS + 2 * PANEL, TOP + rows.length * ROW + 12];
  const title = `A page of ${size.toLocaleString('en')} headings. Shorter is better.`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${title}</title><style>${STYLE}</style>`,
    `<rect width="100%" height="100%" rx="6" style="fill: var(--paper)"/>`,
    text(16, 26, title, 'class="title"'),
    ...rows.map(({ name }, index) => text(16, TOP + index * ROW + 13, LIBRARIES[name].title)),
    ...Object.keys(PANELS).flatMap((figure, at) => drawPanel(rows, figure, LABELS + at * PANEL)),
    '</svg>\n',
  ].join('\n');
}
