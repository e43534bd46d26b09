import { findScroller } from '../../dom/find-scroller.js';
import { whileConnected } from '../../dom/presence.js';
import { Scope } from '../../dom/scope.js';
import { isElement } from '../../dom/tree.js';

/** An instance's tie to its element and to jQuery, through which pages reach into Bootstrap's plugins. */
class Host {
    $;
    subject;
    /** The subject, or the body that stands for it. */
    element;
    /** Closes when the instance is destroyed. */
    scope = new Scope();
    /** Catches up at once if the element has just joined or left the document. */
    checkPresence = () => { };
    #key;
    #running;
    /** `key` names both the instance's data and its events' namespace, as `bs.affix` does. */
    constructor($, subject, key, instance) {
        this.$ = $;
        this.subject = subject;
        this.element = isElement(subject)
            ? subject
            : ('document' in subject ? subject.document : subject).body;
        this.#key = key;
        if ($.data(subject, key))
            return;
        $.data(subject, key, instance);
        this.scope.defer(() => $.data(subject, key) === instance && $.removeData(subject, key));
    }
    findScroller(container) {
        return findScroller(this.element, 'y', container);
    }
    /** Runs `start` whenever the element is in a document. */
    run(start) {
        if (this.scope.closed)
            return;
        this.#running = this.scope.child();
        this.checkPresence = whileConnected(this.#running, this.element, start);
    }
    /**
     * Binds a jQuery handler where Bootstrap has one. Pages trigger it to ask for an update, and
     * unbind it to stop the plugin. The returned function says whether the plugin should go on.
     */
    bind(scope, { panel, window }, type, handler) {
        const $ = this.$;
        const target = panel ?? window;
        const events = `${type}.${this.#key}`;
        $(target).on(events, handler);
        scope.defer(() => $(target).off(events, handler));
        return () => {
            const isBound = !!$._data(target, 'events')?.[type]?.some((it) => it.handler === handler);
            if (!isBound)
                this.#running?.close();
            return isBound;
        };
    }
    /** jQuery sends no DOM event for `trigger('scroll')`, so the engine cannot hear it. */
    bindScroll(scope, scroller, update) {
        return this.bind(scope, scroller, 'scroll', ({ originalEvent }) => {
            if (!originalEvent)
                update();
        });
    }
}

export { Host };
