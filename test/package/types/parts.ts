import { startAuto } from 'jquery-scrollnav/auto';
import type { ScrollNav } from 'jquery-scrollnav/core';
import { createNav, fold, rail, type Part } from 'jquery-scrollnav/parts';
import { typeOf } from './exact.js';

const parts: Part[] = [fold, rail];
const nav = createNav('article', { subSections: 'h3', fold: 'auto', rail: true }, parts);
typeOf(nav).is<ScrollNav>();
typeOf(nav.option('fold')).is<number | 'auto' | false>();
startAuto({ lazy: true });

// @ts-expect-error: a value of the wrong type
createNav('article', { fold: 'yes' }, [fold]);
// @ts-expect-error: a name in place of a part
createNav('article', {}, ['fold']);
