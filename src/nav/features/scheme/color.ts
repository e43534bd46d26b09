export interface Shade {
  /** From 0 for black to 1 for white. */
  lightness: number;
  alpha: number;
}

/** Reads a computed colour: `rgb()`, `color()`, or a space that starts with lightness. */
export function readShade(color: string): Shade {
  const numbers = color.split(/[\s(),/]+/).filter((it) => /^(-?[\d.]|none)/.test(it));
  const [first, second, third, alpha = 1] = numbers.map((it) => Number(it) || 0);
  const luma = 0.3 * first + 0.59 * second + 0.11 * third;
  if (color.startsWith('rgb')) return { lightness: luma / 255, alpha };
  if (color.startsWith('color')) return { lightness: luma, alpha };
  return { lightness: color.startsWith('ok') ? first : first / 100, alpha };
}
