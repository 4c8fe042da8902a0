/** The manifest's custom elements. */
export const elementsOf = (manifest) =>
  manifest.modules.flatMap((module) => module.declarations).filter(({ tagName }) => tagName);

/** An element's properties that have no attribute. */
export const propertiesOf = ({ members }) =>
  members.filter(({ kind, attribute }) => kind === 'field' && !attribute);

export const oneLine = (text) => text.replace(/\s+/g, ' ');
