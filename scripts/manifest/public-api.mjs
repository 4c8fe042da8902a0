const CLASSES = 'dist/elements.js';

const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && /^[a-z]/.test(name);

const reference = (name) => ({ name, module: CLASSES });

const CONTEXT = {
  kind: 'javascript-module',
  path: 'dist/context.js',
  declarations: [
    {
      kind: 'variable',
      name: 'tabContext',
      type: { text: "Context<'tab-host/tab', TabContext>" },
      description: 'The key by which content asks the nearest host for its tab.',
    },
  ],
  exports: [
    {
      kind: 'js',
      name: 'tabContext',
      declaration: { name: 'tabContext', module: 'dist/context.js' },
    },
  ],
};

/** An analyzer plug-in that keeps what users can reach, under the modules that the package has. */
export function publicApi() {
  return {
    name: 'public-api',
    packageLinkPhase({ customElementsManifest: manifest }) {
      const declarations = manifest.modules
        .toSorted((a, b) => (a.path < b.path ? -1 : 1))
        .flatMap((module) => module.declarations)
        // An entry's own TabHost only adds modules to the class that is described.
        .filter(({ superclass }) => superclass?.name !== 'BaseHost');
      const elements = declarations.filter(({ tagName }) => tagName);
      const exports = declarations.map(({ name }) => ({
        kind: 'js',
        name,
        declaration: reference(name),
      }));
      const definitions = elements.map(({ name, tagName }) => ({
        kind: 'custom-element-definition',
        name: tagName,
        declaration: reference(name),
      }));

      elements.forEach(trimElement);
      for (const { superclass } of declarations) {
        // The analyzer takes a global such as `CustomEvent` for a class of the same file.
        if (superclass?.module)
          Object.assign(superclass, { module: undefined, package: 'global:' });
      }
      manifest.modules = [
        { kind: 'javascript-module', path: CLASSES, declarations, exports },
        {
          kind: 'javascript-module',
          path: 'dist/index.js',
          declarations: [],
          exports: [...exports, ...definitions],
        },
        CONTEXT,
      ];
    },
  };
}

function trimElement(element) {
  element.members = element.members.filter(isPublic);
  // A global attribute that an element only observes has no field.
  element.attributes = element.attributes.filter(({ fieldName }) => fieldName);
  for (const attribute of element.attributes) {
    const field = element.members.find(({ name }) => name === attribute.fieldName);
    if (attribute.type.text === 'boolean') attribute.default = field.default = 'false';
    // The analyzer can't see through our decorators. Only the host's `value` goes without one.
    if (element.tagName !== 'tab-host' || field.name !== 'value') field.reflects = true;
  }
}
