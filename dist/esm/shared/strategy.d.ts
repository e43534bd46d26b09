type Axis = 'x' | 'y';

type StrategyName = 'top' | 'center' | 'bottom' | 'most-visible';
/** How one section lies in the view, in pixels. */
interface Exposure {
    /** From the view's leading edge to the section's start. Negative once that has gone by. */
    distance: number;
    size: number;
    visible: number;
    /** The share of the section that shows, from 0 to 1. */
    ratio: number;
}

/** A section in view, as a strategy function sees it. */
type InView<Section> = Section & Exposure;
/** A built-in way to pick the active section, or a function that picks among those in view. */
type Strategy<Section = {
    element: Element;
}> = StrategyName | ((sections: InView<Section>[]) => {
    element: Element;
} | Element | null | undefined);

export type { Axis as A, InView as I, Strategy as S };
