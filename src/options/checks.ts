import { isSelector } from '../support/selectors.js';
import { isElement, isWindow } from '../support/tree.js';

/** What an option takes: as a test, and in words for the error. */
export interface Check {
  takes: string;
  accepts(value: unknown): boolean;
  /** The fixed values among those, so that markup can spell them in any case. */
  choices?: readonly unknown[];
}

export type Checks<Options> = Record<keyof Options, Check>;

export function check(takes: string, accepts: (value: unknown) => boolean): Check {
  return { takes, accepts };
}

export function either(...checks: Check[]): Check {
  return {
    get takes() {
      return checks.map(({ takes }) => takes).join(' or ');
    },
    accepts: (value) => checks.some((it) => it.accepts(value)),
    choices: checks.flatMap(({ choices }) => choices ?? []),
  };
}

export function oneOf(...values: unknown[]): Check {
  const takes = values.map((value) => JSON.stringify(value)).join(' or ');
  return { takes, accepts: (value) => values.includes(value), choices: values };
}

export function listOf(item: Check): Check {
  return check(
    `an array, each item ${item.takes}`,
    (value) => Array.isArray(value) && value.every((it) => item.accepts(it)),
  );
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function isOneOrList(value: unknown, isOne: (value: unknown) => boolean): boolean {
  if (isOne(value)) return true;
  const list = value as ArrayLike<unknown> | null;
  return (
    typeof list === 'object' && typeof list?.length === 'number' && Array.from(list).every(isOne)
  );
}

function isContainer(value: unknown): boolean {
  return isElement(value) || isWindow(value) || (value as Node | null)?.nodeType === 9;
}

export const flag = check('true or false', (value) => typeof value === 'boolean');
export const text = check('a string', (value) => typeof value === 'string');
export const number = check('a number', Number.isFinite);
export const size = check(
  'a number, 0 or more',
  (value) => Number.isFinite(value) && Number(value) >= 0,
);
export const callback = check('a function', (value) => typeof value === 'function');
export const selector = check('a valid selector', isSelector);
export const amount = either(number, callback);
export const axis = oneOf('x', 'y');
export const element = either(
  selector,
  check('an element', (value) => isOneOrList(value, isElement)),
);
export const container = either(
  selector,
  check('an element or the window', (value) => isOneOrList(value, isContainer)),
);
