/** Returns a function that asks for `run` in the next frame. Requests in one frame count once. */
function nextFrame(scope, run) {
    let request = 0;
    scope.defer(() => cancelAnimationFrame(request));
    return () => {
        if (request || scope.closed)
            return;
        request = requestAnimationFrame(() => {
            request = 0;
            run();
        });
    };
}
/** Returns a function that asks for `run` after a delay. While one request waits, others join it. */
function later(scope, run) {
    let timer;
    scope.defer(() => clearTimeout(timer));
    return (delay) => {
        if (timer !== undefined || scope.closed)
            return;
        timer = setTimeout(() => {
            timer = undefined;
            run();
        }, delay);
    };
}
/** Runs at most once an interval. The first call runs at once, and the last is never lost. */
function throttle(scope, interval, run) {
    if (interval <= 0)
        return run;
    let lastRun = -Infinity;
    const attempt = () => {
        const wait = lastRun + interval - performance.now();
        if (wait > 0)
            return retry(wait);
        lastRun = performance.now();
        run();
    };
    const retry = later(scope, attempt);
    return attempt;
}
/** Runs once calls have stopped for a while. A call sets no new timer, so it suits every frame. */
function debounce(scope, pause, run) {
    let lastCall = 0;
    const check = later(scope, () => {
        const wait = lastCall + pause - performance.now();
        if (wait > 0)
            check(wait);
        else
            run();
    });
    return () => {
        lastCall = performance.now();
        check(pause);
    };
}

export { debounce, later, nextFrame, throttle };
