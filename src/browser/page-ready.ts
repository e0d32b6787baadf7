/**
 * Waits for `DOMContentLoaded`, or returns undefined if that has passed. By then the parser has delivered all of an
 * element's children, and the page's own scripts have set their properties and added their listeners.
 */
export function whenPageIsReady(): Promise<unknown> | undefined {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const { readyState } = document;
  if (readyState === 'complete' || (readyState === 'interactive' && navigation?.domContentLoadedEventStart !== 0))
    return undefined;
  return new Promise((resolve) => {
    document.addEventListener('DOMContentLoaded', resolve, { once: true });
    window.addEventListener('load', resolve, { once: true });
  });
}
