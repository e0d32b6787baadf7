const givenAttributes = new WeakMap<Element, Record<string, string>>();

/** Gives an element an attribute, and later changes it, unless the page has given its own. A name yields to `aria-labelledby`. */
export function offerAttribute(element: Element, name: string, value: string): void {
  const current = element.getAttribute(name);
  const given = givenAttributes.get(element) ?? {};
  if (current === value || (current !== null && current !== given[name])) return;
  if (name === 'aria-label' && element.hasAttribute('aria-labelledby')) return;
  element.setAttribute(name, value);
  givenAttributes.set(element, { ...given, [name]: value });
}
