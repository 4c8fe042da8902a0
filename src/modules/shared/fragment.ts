const named = (name: string): Element | undefined =>
  document.getElementById(name) ??
  [...document.getElementsByName(name)].find((element) => element.localName === 'a');

/** The element that a URL's fragment points to, found as the HTML standard specifies. */
export function fragmentTarget(hash: string): Element | undefined {
  const name = hash.slice(1);
  try {
    return name ? (named(name) ?? named(decodeURIComponent(name))) : undefined;
  } catch {
    // The fragment isn't valid percent-encoding, and no element has it as a literal name.
    return undefined;
  }
}
