// Minified and gzipped sizes, in kB of 1,000 bytes. The target is the aim. Tests fail above the ceiling.

export const BUDGET = {
  index: { title: 'Everything', target: 16, ceiling: 40 },
  'scroll-nav': { title: '/scroll-nav', target: 11, ceiling: 30 },
  bootstrap3: { title: '/bootstrap3', target: 6, ceiling: 20 },
  preline: { title: '/preline', target: 6, ceiling: 20 },
};
