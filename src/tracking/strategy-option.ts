import { callback, either, oneOf } from '../options/checks.js';
import { guard } from '../support/guard.js';
import { NONE } from '../support/numbers.js';
import { type Picker } from './layout.js';
import { computeExposures, strategies, type Exposure, type StrategyName } from './strategies.js';

/** A section in view, as a strategy function sees it. */
export type InView<Section> = Section & Exposure;

/** A built-in way to pick the active section, or a function that picks among those in view. */
export type Strategy<Section = { element: Element }> =
  | StrategyName
  | ((sections: InView<Section>[]) => { element: Element } | Element | null | undefined);

export const strategyCheck = either(oneOf(...Object.keys(strategies)), callback);

/** `describe` gives what a strategy function is told about the marker at an index. */
export function toPicker<Section extends { element: Element }>(
  strategy: Strategy<Section>,
  describe: (index: number) => Section,
): Picker {
  if (typeof strategy === 'string') return strategies[strategy];
  return (layout) => {
    const exposures = [...computeExposures(layout)];
    if (exposures.length === 0) return NONE;
    const sections = exposures.map(([index, exposure]) => ({ ...describe(index), ...exposure }));
    const elements = sections.map(({ element }) => element);
    const pickIndex = (): number => {
      const picked = strategy(sections);
      const element = picked && 'element' in picked ? picked.element : picked;
      return exposures[elements.indexOf(element as Element)]?.[0] ?? NONE;
    };
    return guard(pickIndex) ?? strategies.top(layout);
  };
}
