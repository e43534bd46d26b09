// Minified and gzipped sizes, in kB of 1,000 bytes. The target is the aim. Tests fail above the ceiling.

export const BUDGET = {
  index: { title: 'Everything', target: 16, ceiling: 39.5 },
  'scroll-nav': { title: '/scroll-nav', target: 11, ceiling: 27 },
  bootstrap3: { title: '/bootstrap3', target: 6, ceiling: 13.5 },
  preline: { title: '/preline', target: 6, ceiling: 12 },
};
