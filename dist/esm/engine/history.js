import { getAddress } from '../dom/fragments.js';
import { later } from '../dom/timing.js';

// Safari throws after 100 writes in 30 seconds. A burst and then the slow pace stay under that.
const SPAN = 30_000;
const BURST = 50;
const SLOW_PACE = 700;
/** The least time before a replacement, in ms. Scrolling can ask for one every frame. */
const REPLACE_PACE = 200;
/** Writes the address's fragment, at a rate that browsers accept, and keeps `history.state`. */
class FragmentWriter {
    #window;
    #writeTimes = [];
    #pending = null;
    #retry;
    constructor(scope, view) {
        this.#window = view;
        this.#retry = later(scope, () => this.#flush());
        scope.listen(view, 'popstate', () => (this.#pending = null));
    }
    push(fragment) {
        this.#request('pushState', fragment);
    }
    replace(fragment) {
        // A click that is still waiting keeps its entry.
        this.#request(this.#pending?.method ?? 'replaceState', fragment);
    }
    #request(method, fragment) {
        const address = new URL(getAddress(this.#window, fragment)).href;
        this.#pending = { method, address, page: getAddress(this.#window, '') };
        this.#flush();
    }
    #flush() {
        const pending = this.#pending;
        if (!pending)
            return;
        const { history, location } = this.#window;
        const now = performance.now();
        const times = (this.#writeTimes = this.#writeTimes.filter((time) => time > now - SPAN));
        const usualPace = pending.method === 'pushState' ? 0 : REPLACE_PACE;
        const wait = (times.at(-1) ?? -Infinity) + (times.length < BURST ? usualPace : SLOW_PACE) - now;
        if (wait > 0)
            return this.#retry(wait);
        this.#pending = null;
        const hasRouted = pending.page !== getAddress(this.#window, '');
        if (hasRouted || pending.address === location.href)
            return;
        times.push(now);
        try {
            history[pending.method](history.state, '', pending.address);
        }
        catch {
            // Sandboxed frames refuse every write. The address is a courtesy, and the reader goes on.
        }
    }
}

export { FragmentWriter };
