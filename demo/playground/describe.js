const NAMES = ['Home', 'Inbox', 'Search', 'Calendar', 'Reports', 'Files', 'People', 'Starred'];

/** Leaves out what is off or empty, as markup would. */
const onlySet = (attributes) =>
  Object.fromEntries(Object.entries(attributes).filter(([, value]) => value));

/** What the controls ask for. The preview and the markup are both made from this. */
export function describe({ content, host, tokens, item }, icons, closedTabs) {
  const tabs = Array.from({ length: Number(content.tabs) }, (_, index) => {
    const label = NAMES[index] ?? `Tab ${index + 1}`;
    const value = label.toLowerCase().replace(' ', '-');
    return {
      label,
      attributes: { value, ...(index === 1 && onlySet(item)) },
      icon: content.icons ? icons[index % icons.length] : undefined,
      href: host.navigation ? `#/${value}` : '',
      isWrapped: content.wrapped,
      panelText: `${label} panel`,
    };
  });
  const style = Object.entries(onlySet(tokens))
    .map(([name, value]) => `${name}: ${value}`)
    .join('; ');
  return {
    attributes: onlySet({ ...host, style, dir: content['right-to-left'] && 'rtl' }),
    hasAccessory: content.accessory,
    tabs: tabs.filter((tab) => !closedTabs.has(tab.attributes.value)),
  };
}
