/**
 * What `$(element).data()` gives the originals: a script's values, and then the attributes'.
 * A stand-in is asked for those, because jQuery would never read the element's again.
 */
export function readData($: JQueryStatic, element: HTMLElement): Record<string, unknown> {
  const standIn = document.createElement('i');
  Object.assign(standIn.dataset, element.dataset);
  const attributes = $(standIn).data();
  $(standIn).remove();
  return { ...attributes, ...($.hasData(element) && $.data(element)) };
}
