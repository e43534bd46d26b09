// Minified and gzipped sizes, in kB of 1,000 bytes. The target is the aim. Tests fail above the ceiling.

export const BUDGET = {
  index: { title: 'Everything', target: 16, ceiling: 41 },
  'scroll-nav': { title: '/scroll-nav', target: 11, ceiling: 28.5 },
  bootstrap3: { title: '/bootstrap3', target: 6, ceiling: 14 },
  preline: { title: '/preline', target: 6, ceiling: 12 },
};
