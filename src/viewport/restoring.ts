/** How the reader came to the document. */
export function getVisit({ performance }: Window): PerformanceNavigationTiming | undefined {
  return performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
}

/** Whether the browser may yet put the reader where they were before a reload or Back. */
export function isRestoringPlace(view: Window): boolean {
  return view.document.readyState !== 'complete' && getVisit(view)?.type !== 'navigate';
}
