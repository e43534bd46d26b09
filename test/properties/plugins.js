// For each jQuery plugin: what it is called on, values for its options, and calls of its methods.

export const PLUGINS = {
  scrollNav: {
    on: 'article',
    methods: [
      ...['refresh', 'resetPos', 'enable', 'disable', 'next', 'prev', 'foldAll', 'unfoldAll'],
      ['scrollTo', 'p2'],
      ['option', 'wrap', false],
    ],
    optional: {
      sections: ['h2', 'h3', 'h6'],
      subSections: [false, 'h3'],
      wrap: [true, false],
      className: ['scroll-nav', 'toc'],
      sectionElem: ['section', 'div'],
      insertLocation: ['insertBefore', 'insertAfter', 'prependTo', 'appendTo'],
      animated: [true, false],
      arrowKeys: [true],
      syncHash: [true],
      strategy: ['center', 'most-visible'],
      throttle: [0, 50],
      observe: [true, false],
      topLinks: [true, false],
      proportionateSpacing: [true, false],
      fold: [false, 1, 'auto'],
      rail: [true, false],
      breadcrumb: [true, false],
      drawer: [false, 500, 2000],
    },
  },
  stalker: {
    on: 'body',
    methods: ['refresh', 'enable', 'disable', ['activate', '#p0'], ['remove', '#p0']],
    required: { target: ['#menu a'], marker: ['article p[id]'] },
    optional: { onlyWithin: [true, false], nestedClass: ['open'], smooth: [true], throttle: [0] },
  },
  scrollspy: {
    on: 'body',
    methods: ['refresh'],
    required: { target: ['#menu'] },
    optional: { offset: [0, 300] },
  },
  affix: {
    on: '#menu',
    methods: ['checkPosition'],
    optional: { offset: [50, { top: 20, bottom: 400 }], sticky: [true], offsetTop: [10] },
  },
  tableOfContents: {
    on: '#contents',
    methods: ['refresh'],
    optional: { startLevel: [1, 2], depth: [1, 3], topLinks: [true, false] },
  },
  docout: {
    on: 'article',
    methods: ['generate', 'refresh'],
    required: { target: ['#outline'] },
    optional: { replace: [true, false], immediate: [true, false] },
  },
};
