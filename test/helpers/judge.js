// Runs in a page, and says what a reader would find wrong with its nav. It knows nothing of how the nav is placed.

window.judge = (() => {
  const getNav = () => document.querySelector('nav.scroll-nav');
  const isOurs = (node) => getNav()?.contains(node) ?? false;
  const getSites = () =>
    [...document.body.querySelectorAll(':not(script, .scroll-nav__anchor)')].filter(
      (it) => !isOurs(it),
    );
  const frame = () => new Promise(requestAnimationFrame);
  const crosses = (a, b) =>
    a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;

  let shift = 0;
  if (PerformanceObserver.supportedEntryTypes.includes('layout-shift')) {
    new PerformanceObserver((list) =>
      list.getEntries().forEach((it) => (shift += it.value)),
    ).observe({ type: 'layout-shift' });
  }

  /** What of a box is not clipped away by the boxes around it. */
  function clip({ left, right, top, bottom }, element) {
    for (let it = element; it !== document.body; it = it.parentElement) {
      if (getComputedStyle(it).overflow === 'visible') continue;
      const box = it.getBoundingClientRect();
      [left, right] = [Math.max(left, box.left), Math.min(right, box.right)];
      [top, bottom] = [Math.max(top, box.top), Math.min(bottom, box.bottom)];
    }
    return { left, right, top, bottom };
  }

  function findScroller(element) {
    for (let it = element; it !== document.body; it = it.parentElement) {
      if (
        /auto|scroll/.test(getComputedStyle(it).overflowY) &&
        it.scrollHeight > it.clientHeight + 99
      )
        return it;
    }
    return document.scrollingElement;
  }

  return {
    findScroller,
    takeShift: () => [shift, (shift = 0)][0],

    /** Waits until nothing has scrolled or been animated for some frames. */
    async settle(scroller = document.scrollingElement) {
      const isAnimated = () =>
        document
          .getAnimations()
          .some((it) => it.playState === 'running' && it.effect.getComputedTiming().endTime < 2000);
      for (let still = 0, last; still < 4; last = scroller.scrollTop) {
        await frame();
        still = scroller.scrollTop === last && !isAnimated() ? still + 1 : 0;
      }
    },

    /** The site's own elements, with what a nav could change in them. */
    describeSite: () =>
      getSites().map((element) => {
        const { left, width, top } = element.getBoundingClientRect();
        const { color, font, backgroundColor } = getComputedStyle(element);
        return {
          element,
          across: [left, width].map(Math.round).join(),
          top: Math.round(top),
          style: [color, font, backgroundColor].join(),
        };
      }),

    /** The text, the pictures and the pinned boxes that the nav lies on. The round button may lie on the first two. */
    findCovered() {
      const nav = getNav();
      const { left, right, top, bottom } = nav.getBoundingClientRect();
      const x = (left + right) / 2;
      const rows = Array.from(
        { length: Math.ceil((bottom - top) / 8) },
        (_, index) => top + index * 8,
      );
      const shown = rows.filter((y) => document.elementsFromPoint(x, y).some(isOurs));
      if (shown.length === 0) return [];
      const own = { left, right, top: shown[0], bottom: shown.at(-1) };
      const isButton = nav.dataset.snLayout === 'button';

      const getBoxes = (element) => {
        const isPinned =
          /fixed|sticky/.test(getComputedStyle(element).position) &&
          element.textContent.length < document.body.textContent.length / 2;
        if (isPinned || (!isButton && element.matches('img, svg, video, input')))
          return [element.getBoundingClientRect()];
        const texts = isButton
          ? []
          : [...element.childNodes].filter((it) => it.nodeType === 3 && it.data.trim());
        return texts.flatMap((text) => {
          const range = document.createRange();
          range.selectNode(text);
          return [...range.getClientRects()];
        });
      };
      return getSites()
        .filter((it) => it.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
        .filter(
          (it) =>
            it.getBoundingClientRect().top < own.bottom &&
            it.getBoundingClientRect().bottom > own.top,
        )
        .filter((it) =>
          getBoxes(it).some((box) => crosses(box, own) && crosses(clip(box, it), own)),
        )
        .map((it) => it.outerHTML.slice(0, 80));
    },

    /** Whether the first line of an element can be seen, with nothing over it. */
    isInSight(element) {
      const range = document.createRange();
      range.selectNodeContents(element);
      const { left, top, width } = [...range.getClientRects()].find(
        (it) => it.width > 8 && it.height > 8,
      );
      return element.contains(document.elementFromPoint(left + Math.min(20, width / 2), top + 4));
    },
  };
})();
