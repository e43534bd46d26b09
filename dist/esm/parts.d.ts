import { k as createNav$1 } from './shared/types.js';
export { c as Item, N as NavOptions, e as NavSettings, O as OutlineOptions, P as Part, S as ScrollNav, l as arrowKeys, m as auto, n as breadcrumb, o as drawer, p as filter, q as flow, r as fold, s as lang, t as pageIds, u as place, v as preview, w as proportionateSpacing, x as rail, y as richLabels, z as syncHash, B as theme, D as topLinks, F as wrap, G as wrapLabels } from './shared/types.js';
export { readOutline } from './core.js';

declare const createNav: typeof createNav$1;

export { createNav };
