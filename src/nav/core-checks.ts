import * as is from '../options/checks.js';
import { easingCheck, speedCheck } from '../scrolling/easing.js';
import { strategyCheck } from '../tracking/strategy-option.js';
import type { CoreSettings } from './core-options.js';
import { ENGLISH } from './words/labels.js';

function isItemList(value: unknown, ancestors: unknown[] = []): boolean {
  if (!Array.isArray(value) || ancestors.includes(value)) return false;
  return value.every(
    (item) =>
      is.isRecord(item) &&
      typeof item.id === 'string' &&
      typeof item.text === 'string' &&
      (item.level === undefined || Number.isFinite(item.level)) &&
      (item.children == null || isItemList(item.children, [...ancestors, value])),
  );
}

export const coreChecks: is.Checks<CoreSettings> = {
  sections: is.selector,
  subSections: is.either(is.selector, is.listOf(is.selector), is.oneOf(false)),
  className: is.matching('a class name', /\S/),
  showHeadline: is.flag,
  headlineText: is.text,
  showTopLink: is.flag,
  topLinkText: is.text,
  insertTarget: is.element,
  insertLocation: is.oneOf('insertBefore', 'insertAfter', 'prependTo', 'appendTo'),
  fixedMargin: is.amount,
  scrollOffset: is.amount,
  animated: is.flag,
  speed: speedCheck,
  easing: easingCheck,
  scrollToHash: is.flag,
  updateHistory: is.flag,
  container: is.container,
  axis: is.axis,
  strategy: strategyCheck,
  throttle: is.size,
  observe: is.flag,
  ignore: is.selector,
  items: is.check('an array of { id, text }, with children or a level', (value) =>
    isItemList(value),
  ),
  makeId: is.callback,
  renderLink: is.callback,
  numbered: is.flag,
  labels: is.check(
    `an object with strings for any of ${Object.keys(ENGLISH).join(', ')}`,
    (value) => is.isRecord(value) && Object.values(value).every((text) => typeof text === 'string'),
  ),
  onInit: is.callback,
  onRender: is.callback,
  onDestroy: is.callback,
  onResetPos: is.callback,
};
