import { isElement, isWindow } from '../dom/tree.js';

function check(takes, accepts) {
    return { takes, accepts };
}
function either(...checks) {
    return {
        get takes() {
            return checks.map(({ takes }) => takes).join(' or ');
        },
        accepts: (value) => checks.some((it) => it.accepts(value)),
        choices: checks.flatMap(({ choices }) => choices ?? []),
    };
}
function oneOf(...values) {
    const takes = values.map((value) => JSON.stringify(value)).join(' or ');
    return { takes, accepts: (value) => values.includes(value), choices: values };
}
function listOf(item) {
    return check(`an array, each item ${item.takes}`, (value) => Array.isArray(value) && value.every((it) => item.accepts(it)));
}
function isRecord(value) {
    return Object.prototype.toString.call(value) === '[object Object]';
}
function isSelector(value) {
    if (typeof value !== 'string')
        return false;
    try {
        // The parser forgives an open bracket at the very end, which would swallow a selector joined on.
        document.createDocumentFragment().querySelector(`${value},*`);
        return true;
    }
    catch {
        return false;
    }
}
function isOneOrList(value, isOne) {
    if (isOne(value))
        return true;
    const list = value;
    return (typeof list === 'object' && typeof list?.length === 'number' && Array.from(list).every(isOne));
}
function isContainer(value) {
    return isElement(value) || isWindow(value) || value?.nodeType === 9;
}
const flag = check('true or false', (value) => typeof value === 'boolean');
const text = check('a string', (value) => typeof value === 'string');
const number = check('a number', Number.isFinite);
const size = check('a number, 0 or more', (value) => Number.isFinite(value) && Number(value) >= 0);
const callback = check('a function', (value) => typeof value === 'function');
const selector = check('a valid selector', isSelector);
const amount = either(number, callback);
const axis = oneOf('x', 'y');
const element = either(selector, check('an element', (value) => isOneOrList(value, isElement)));
const container = either(selector, check('an element or the window', (value) => isOneOrList(value, isContainer)));

export { amount, axis, callback, check, container, either, element, flag, isRecord, listOf, number, oneOf, selector, size, text };
