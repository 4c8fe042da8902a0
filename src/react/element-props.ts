/**
 * Turns a component's props into those of its custom element. The element's own props, named by
 * `attributes`, go as attributes, which is all that a server or React 18 can pass.
 */
export function toElementProps(
  props: object,
  attributes: Readonly<Record<string, string>>,
): Record<string, unknown> {
  const names: typeof attributes = { ...attributes, className: 'class', hidden: 'hidden' };
  // The host writes roles and states on its children, possibly before React hydrates them.
  const result: Record<string, unknown> = { suppressHydrationWarning: true };
  for (const [prop, value] of Object.entries<unknown>({ ...props })) {
    const attribute = names[prop];
    // React 18 would write `false` as text, and so switch the flag on.
    if (attribute) result[attribute] = value === false ? undefined : value;
    // React 19 would write `true` as an empty string, which ARIA doesn't read as true.
    else result[prop] = prop.startsWith('aria-') && typeof value === 'boolean' ? `${value}` : value;
  }
  return result;
}
