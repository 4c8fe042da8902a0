import { elementsOf, oneLine, propertiesOf } from './elements.mjs';

/** Setters that take more than their getters return. The manifest knows only the getters. */
const SETTER_TYPES = {
  value: 'string | number',
  order: 'readonly string[]',
  hiddenTabs: 'readonly string[]',
  labels: 'Partial<tabs.TabLabels>',
};

const capitalize = (word) => word[0].toUpperCase() + word.slice(1);
const camelCase = (name) => name.replace(/-(.)/g, (_match, letter) => letter.toUpperCase());

/** How each framework names a prop and a listener, and where it looks for a tag's type. */
const FRAMEWORKS = {
  react: {
    imports: "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
    listener: (event) => `on${event}`,
    tag: (name) => `DetailedHTMLProps<HTMLAttributes<tabs.${name}>, tabs.${name}> & ${name}Props`,
    declare: (tags) => `declare module 'react' {
  namespace JSX {
    interface IntrinsicElements { ${tags} }
  }
}`,
  },
  vue: {
    imports: "import type { HTMLAttributes, PublicProps } from 'vue';",
    // Vue's checker compares props in camelCase.
    prop: camelCase,
    listener: (event) => `on${capitalize(camelCase(event))}`,
    tag: (name) =>
      `new () => tabs.${name} & { $props: HTMLAttributes & PublicProps & ${name}Props }`,
    declare: (tags) => `declare module 'vue' {
  interface GlobalComponents { ${tags} }
}`,
  },
  svelte: {
    imports: "import type { HTMLAttributes } from 'svelte/elements';",
    // With no property of that name, Svelte would write `keep-alive="false"`, which is on.
    flag: (name) => (name.includes('-') ? 'true' : 'boolean'),
    listener: (event) => `on${event}`,
    tag: (name) => `HTMLAttributes<tabs.${name}> & ${name}Props`,
    declare: (tags) => `declare module 'svelte/elements' {
  interface SvelteHTMLElements { ${tags} }
}`,
  },
  solid: {
    imports: "import type { JSX } from 'solid-js';",
    // Solid sets a custom element's props as properties, and listens to `on:` names as they are.
    listener: (event) => `on:${event}`,
    tag: (name) => `JSX.HTMLAttributes<tabs.${name}> & ${name}Props`,
    // It would lower the case of any other name that has capitals.
    prop: (name) => (/[A-Z]/.test(name) ? `prop:${name}` : name),
    declare: (tags) => `declare module 'solid-js' {
  namespace JSX {
    interface IntrinsicElements { ${tags} }
  }
}`,
  },
  preact: {
    imports: "import type { HTMLAttributes } from 'preact';",
    listener: (event) => `on${event}`,
    tag: (name) => `HTMLAttributes<tabs.${name}> & ${name}Props`,
    declare: (tags) => `declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements { ${tags} }
  }
}`,
  },
};

const member = (name, type, description) =>
  `  /** ${oneLine(description)} */\n  '${name}'?: ${type} | undefined;`;

function propsInterface(element, { prop = (name) => name, flag = () => 'boolean', listener }) {
  const settable = [...element.attributes, ...propertiesOf(element).filter((p) => !p.readonly)];
  const members = [
    ...settable.map(({ name, type, description }) => {
      // A template's `max-panels="3"` is text.
      const written = { number: "number | `${number}` | 'Infinity'", boolean: flag(name) };
      return member(prop(name), SETTER_TYPES[name] ?? written[type.text] ?? type.text, description);
    }),
    ...(element.events ?? []).map(({ name, type, description }) =>
      member(listener(name), `((event: tabs.${type.text}) => void)`, description),
    ),
  ];
  return `interface ${element.name}Props {\n${members.join('\n')}\n}`;
}

/** For each framework, declarations that type the tags in its templates. */
export function typedTags(manifest) {
  const elements = elementsOf(manifest);
  return Object.entries(FRAMEWORKS).map(([name, framework]) => {
    const tags = elements.map((element) => `'${element.tagName}': ${framework.tag(element.name)};`);
    const blocks = [
      `${framework.imports}\nimport type * as tabs from '../index.js';`,
      ...elements.map((element) => propsInterface(element, framework)),
      framework.declare(tags.join(' ')),
      // Without this, a declaration file exports everything in it.
      'export {};\n',
    ];
    return [name, blocks.join('\n\n')];
  });
}
