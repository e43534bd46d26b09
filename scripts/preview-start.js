// Runs in a page that `npm start -- page.html` serves: finds its article, and starts the nav.

(() => {
  const wanted = decodeURIComponent(document.currentScript.dataset.article);
  const countIn = (root, selector) => root.querySelectorAll(selector).length;

  /** The smallest element that holds most of the headings, which leaves out sidebars and footers. */
  function findArticle() {
    const headings = 'h1, h2, h3, h4';
    const most = Math.max(2, countIn(document, headings) * 0.6);
    let article = document.querySelector('main, [role=main]') ?? document.body;
    if (countIn(article, headings) === 0) article = document.body;
    for (
      let inner = article;
      inner;
      inner = [...inner.children].find((it) => countIn(it, headings) >= most)
    ) {
      article = inner;
      if (inner.matches('article') || inner.querySelector(':scope > h1')) break;
    }
    return article;
  }

  /** A fixed header that the page's CSS does not allow for would cover the headings. */
  function findOffset() {
    const header = document
      .elementsFromPoint(innerWidth / 2, 1)
      .find(
        (it) =>
          /fixed|sticky/.test(getComputedStyle(it).position) && it.offsetHeight < innerHeight / 3,
      );
    const isAllowedFor = getComputedStyle(document.documentElement).scrollPaddingTop !== 'auto';
    return header && !isAllowedFor ? () => header.offsetHeight + 16 : undefined;
  }

  function start() {
    if (document.querySelector('nav.scroll-nav, [data-scroll-nav]')) return;
    const article = wanted ? document.querySelector(wanted) : findArticle();
    if (!article) return console.error(`scrollNav: nothing matches --article ${wanted}`);

    // One h1 is the page's title. Several are its chapters.
    const [sections = 'h2', ...subSections] = ['h1', 'h2', 'h3', 'h4'].filter(
      (tag) => countIn(article, tag) > (tag === 'h1' ? 1 : 0),
    );
    const look = { rail: true, fold: 'auto', drawer: 800, scrollOffset: findOffset() };
    window.ScrollNav.createScrollNav(article, { sections, subSections, wrap: false, ...look });
  }
  document.addEventListener('DOMContentLoaded', start);
})();
