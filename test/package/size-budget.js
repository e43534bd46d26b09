// Each entry's script file, minified and gzipped, in kB of 1,000 bytes. Tests fail above the ceiling.
// It is the target, or for a file that misses its target, just above its size.

export const BUDGET = {
  index: { target: 46, ceiling: 60 },
  auto: { target: 34, ceiling: 53 },
  'scroll-nav': { target: 32, ceiling: 48 },
  stalker: { target: 14, ceiling: 17.2 },
  bootstrap3: { target: 13, ceiling: 15.6 },
  preline: { target: 12, ceiling: 14.8 },
  toc: { target: 11, ceiling: 11 },
  'sticky-affix': { target: 8, ceiling: 8 },
};
