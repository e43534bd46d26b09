import { size, type Check } from '../options/checks.js';

/** Maps the share of time gone, from 0 to 1, to the share of distance covered. */
export type Easing = (t: number) => number;

export const easings = {
  linear: (t) => t,
  swing: (t) => (1 - Math.cos(t * Math.PI)) / 2,
  easeIn: (t) => t ** 3,
  easeOut: (t) => 1 - (1 - t) ** 3,
  easeInOut: (t) => (t < 0.5 ? 4 * t ** 3 : 1 - 4 * (1 - t) ** 3),
} satisfies Record<string, Easing>;

export type EasingName = keyof typeof easings;

/** A built-in name, a name that jQuery knows, or a function. */
export type EasingSource = EasingName | (string & {}) | Easing;

/** jQuery's easings take the share of time gone, then Penner's four arguments. */
type NamedEasing = (
  share: number,
  time: number,
  from: number,
  change: number,
  duration: number,
) => number;

const catalogues: (() => object | undefined)[] = [() => easings];

/** Makes more easings known by name. The catalogue is read on use, since plugins add to it. */
export function addEasings(getCatalogue: () => object | undefined): void {
  catalogues.push(getCatalogue);
}

function getNamed(): Map<string, NamedEasing> {
  const entries = catalogues.flatMap((getCatalogue) => Object.entries(getCatalogue() ?? {}));
  return new Map(entries.filter(([, easing]) => typeof easing === 'function'));
}

export const easingCheck: Check = {
  get takes() {
    return `a function or one of ${[...getNamed().keys()].join(', ')}`;
  },
  accepts: (value) => typeof value === 'function' || getNamed().has(value as string),
};

export function toEasing(source: EasingSource): Easing {
  if (typeof source === 'function') return source;
  const named = getNamed().get(source) ?? easings.swing;
  return (t) => named(t, t * 1000, 0, 1, 1000);
}

export const speedCheck: Check = size;

export function areAnimationsOff(): boolean {
  return false;
}
