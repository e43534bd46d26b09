// Each entry's script file, minified and gzipped, in kB of 1,000 bytes. Tests fail above the ceiling.
// It is the target, or for a file that misses its target, just above its size.

export const BUDGET = {
  index: { target: 65, ceiling: 80 },
  auto: { target: 57, ceiling: 71.9 },
  'scroll-nav': { target: 53, ceiling: 65.9 },
  stalker: { target: 17.7, ceiling: 18 },
  bootstrap3: { target: 16.1, ceiling: 16.1 },
  preline: { target: 15.3, ceiling: 15.3 },
  toc: { target: 11.5, ceiling: 11.5 },
  'sticky-affix': { target: 8.5, ceiling: 8.5 },
};
