import { i as createScrollNav$1, j as findArticle$1, r as readOutline$1, s as scrollTo$1, t as track$1 } from './shared/types.cjs';
export { A as Amount, a as Axis, C as ContainerSource, E as ElementSource, I as InView, b as Item, c as ItemData, L as Labels, N as NavOptions, d as NavSettings, O as OutlineOptions, S as ScrollNav, e as ScrollTarget, f as ScrollToOptions, g as Strategy, T as TrackOptions, h as Tracking } from './shared/types.cjs';

declare const createScrollNav: typeof createScrollNav$1;
declare const findArticle: typeof findArticle$1;
declare const readOutline: typeof readOutline$1;
declare const scrollTo: typeof scrollTo$1;
declare const track: typeof track$1;

export { createScrollNav, findArticle, readOutline, scrollTo, track };
