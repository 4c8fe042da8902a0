const named = (name: string): Element | undefined =>
  document.getElementById(name) ??
  [...document.getElementsByName(name)].find((element) => element.localName === 'a');

/** The element that a URL's fragment indicates, by HTML's own steps. */
export function fragmentTarget(hash: string): Element | undefined {
  const name = hash.slice(1);
  try {
    return name ? (named(name) ?? named(decodeURIComponent(name))) : undefined;
  } catch {
    // A stray percent sign: the name stood for itself.
    return undefined;
  }
}
