// Each entry's script file, minified and gzipped, in kB of 1,000 bytes. Tests fail above the ceiling.
// It is the target, or for a file that misses its target, just above its size.

export const BUDGET = {
  index: { target: 46, ceiling: 57 },
  auto: { target: 34, ceiling: 49.5 },
  'scroll-nav': { target: 32, ceiling: 45 },
  stalker: { target: 14, ceiling: 16.2 },
  bootstrap3: { target: 13, ceiling: 15.2 },
  preline: { target: 12, ceiling: 13.5 },
  toc: { target: 11, ceiling: 11 },
  'sticky-affix': { target: 8, ceiling: 8 },
};
