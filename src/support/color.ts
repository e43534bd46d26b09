export interface Color {
  /** Red, green and blue from 0 to 1. In a space other than RGB, a grey that is as light. */
  channels: number[];
  alpha: number;
}

/** Reads a computed colour: `rgb()`, `color()`, or a space that starts with lightness. Or one of the theme's, in hex. */
export function readColor(text: string): Color {
  const digits = /#(\w+)/.exec(text)?.[1].match(text.trim().length > 4 ? /../g : /./g);
  if (digits)
    return { channels: digits.map((it) => parseInt(it.padEnd(2, it), 16) / 255), alpha: 1 };
  const numbers = text.split(/[\s(),/]+/).filter((it) => /^(-?[\d.]|none)/.test(it));
  const [first, second, third, alpha = 1] = numbers.map((it) => Number(it) || 0);
  if (text.startsWith('rgb'))
    return { channels: [first, second, third].map((it) => it / 255), alpha };
  if (text.startsWith('color')) return { channels: [first, second, third], alpha };
  return { channels: Array(3).fill(text.startsWith('ok') ? first ** 1.36 : first / 100), alpha };
}

export const WHITE: Color = { channels: [1, 1, 1], alpha: 1 };
export const BLACK: Color = { channels: [0, 0, 0], alpha: 1 };

export function writeColor({ channels }: Color): string {
  return `rgb(${channels.map((it) => Math.round(it * 255)).join(' ')})`;
}

function luminanceOf({ channels }: Color): number {
  const [red, green, blue] = channels.map((it) =>
    it <= 0.04045 ? it / 12.92 : ((it + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's ratio, from 1 to 21. */
export function contrast(a: Color, b: Color): number {
  const [darker, lighter] = [a, b].map(luminanceOf).sort((x, y) => x - y);
  return (lighter + 0.05) / (darker + 0.05);
}

export function isDark(color: Color): boolean {
  return contrast(color, WHITE) > contrast(color, BLACK);
}

export function isGrey({ channels }: Color): boolean {
  return Math.max(...channels) - Math.min(...channels) < 0.15;
}

export function mix(from: Color, to: Color, share: number): Color {
  return { channels: from.channels.map((it, i) => it + (to.channels[i] - it) * share), alpha: 1 };
}

/** The colour, moved towards black or white until it has that much contrast with a background, or all that it can have. */
export function makeReadable(color: Color, background: Color, ratio: number): Color {
  const pole = isDark(background) ? WHITE : BLACK;
  let share = 0;
  while (share < 1 && contrast(mix(color, pole, share), background) < ratio) share += 1 / 32;
  return mix(color, pole, share);
}
