/** Runs code that is not ours. A throw is reported on the console and stops nothing. */
function guard(run) {
    try {
        return run();
    }
    catch (error) {
        console.error(error);
        return undefined;
    }
}
/** The value of such an option, or `undefined` if its function fails to give a number. */
function getAmount(amount, ...args) {
    const value = typeof amount === 'function' ? guard(() => amount(...args)) : amount;
    return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

export { getAmount, guard };
