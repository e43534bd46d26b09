/** Whether the browser may yet put the reader where they were before a reload or Back. */
export function isRestoringPlace({ document, performance }: Window): boolean {
  if (document.readyState === 'complete') return false;
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return visit?.type !== 'navigate';
}
