const reported = new WeakMap<Element, Set<string>>();

/** Reports a problem once for each element. The element is logged too, to find it by. */
export function warn(element: Element, message: string, level: 'warn' | 'error' = 'warn'): void {
  const messages = reported.get(element) ?? new Set();
  if (messages.has(message)) return;
  reported.set(element, messages.add(message));
  // The message quotes the page's text, so it must not be read as a format string.
  console[level](`<${element.localName}> ${message.replaceAll('%', '%%')}`, element);
}
