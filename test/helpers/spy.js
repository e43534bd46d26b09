// The first script of every test page. It records what the page logs, throws and leaves running.

(() => {
  const live = new Set();
  const spy = (window.spy = {
    warnings: [],
    errors: [],
    uncaught: [],
    /** How many timer, frame and observer callbacks have run. */
    wakeUps: 0,
    /** A description of each listener, observer and timer that is still there. */
    listLive: () => [...live].map(({ name }) => name).sort(),
    countPending: () => [...live].filter(({ id }) => id).length,
  });

  const forget = (matches) => live.forEach((it) => matches(it) && live.delete(it));
  const isCapture = (options) => Boolean(options === true || options?.capture);

  console.warn = (...parts) => spy.warnings.push(parts.join(' '));
  console.error = (...parts) => spy.errors.push(parts.join(' '));
  addEventListener('error', (event) => spy.uncaught.push(event.error?.stack ?? event.message));
  addEventListener('unhandledrejection', (event) => spy.uncaught.push(String(event.reason)));
  addEventListener('securitypolicyviolation', (event) =>
    spy.uncaught.push(event.violatedDirective),
  );

  const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (type, handler, options) {
    const target = this ?? window;
    const name = `${type} listener on ${target.nodeName ?? 'window'}`;
    if (!options?.once) live.add({ name, target, type, handler, capture: isCapture(options) });
    add.call(target, type, handler, options);
  };
  EventTarget.prototype.removeEventListener = function (type, handler, options) {
    const target = this ?? window;
    const isSame = (it) => it.target === target && it.type === type && it.handler === handler;
    forget((it) => isSame(it) && it.capture === isCapture(options));
    remove.call(target, type, handler, options);
  };

  for (const name of ['ResizeObserver', 'IntersectionObserver', 'MutationObserver']) {
    window[name] = class extends window[name] {
      #record = { name };
      constructor(callback, options) {
        super((...args) => {
          spy.wakeUps++;
          callback(...args);
        }, options);
      }
      observe(...args) {
        live.add(this.#record);
        super.observe(...args);
      }
      disconnect() {
        live.delete(this.#record);
        super.disconnect();
      }
    };
  }

  const timers = { setTimeout: 'clearTimeout', requestAnimationFrame: 'cancelAnimationFrame' };
  for (const [name, cancelName] of Object.entries(timers)) {
    const [start, cancel] = [window[name].bind(window), window[cancelName].bind(window)];
    if (name === 'requestAnimationFrame') spy.frame = () => new Promise(start);
    window[name] = (callback, ...rest) => {
      const record = { name };
      live.add(record);
      const run = (...args) => {
        live.delete(record);
        spy.wakeUps++;
        callback(...args);
      };
      return (record.id = start(run, ...rest));
    };
    window[cancelName] = (id) => {
      forget((it) => it.name === name && it.id === id);
      cancel(id);
    };
  }
})();
