import { elementsOf, oneLine, propertiesOf } from './elements.mjs';

const code = (text) => (text ? `\`${text}\`` : '');
const row = (cells) =>
  `| ${cells.map((cell) => oneLine(cell).replaceAll('|', '\\|')).join(' | ')} |`;

/** A headed table with one row for each entry, which ends with the entry's description. */
function table(title, headings, entries = [], cellsOf = ({ name }) => [code(name) || '(default)']) {
  if (!entries.length) return [];
  const columns = [...headings, 'Description'];
  const rows = entries.map((entry) => [...cellsOf(entry), entry.description]);
  return [
    `### ${title}`,
    [columns, ...rows]
      .map(row)
      .toSpliced(1, 0, `${'|-'.repeat(columns.length)}|`)
      .join('\n'),
  ];
}

function signature({ name, parameters = [] }) {
  const list = parameters.map((parameter) => `${parameter.name}: ${parameter.type.text}`);
  return code(`${name}(${list.join(', ')})`);
}

function elementSection(element, details) {
  const methods = element.members.filter(({ kind }) => kind === 'method');
  return [
    `## \`<${element.tagName}>\``,
    `Class \`${element.name}\`. ${oneLine(element.description)}`,
    ...table('Attributes', ['Attribute', 'Property', 'Type', 'Default'], element.attributes, (a) =>
      [a.name, a.fieldName, a.type.text, a.default].map(code),
    ),
    ...table('Other properties', ['Property', 'Type'], propertiesOf(element), (property) => [
      code(property.name) + (property.readonly ? ' (read-only)' : ''),
      code(property.type.text),
    ]),
    ...table('Methods', ['Method'], methods, (method) => [signature(method)]),
    ...table('Events', ['Event', 'Class', 'Detail'], element.events, ({ name, type }) =>
      [name, type.text, details.get(type.text).join(', ')].map(code),
    ),
    ...table('Slots', ['Slot'], element.slots),
    ...table('Parts', ['Part'], element.cssParts),
    ...table('Custom properties', ['Property'], element.cssProperties),
    ...table('States', ['State'], element.cssStates),
  ];
}

/** The text of docs/api.md. `details` gives the fields of each event class's `detail`. */
export function apiPage(manifest, details) {
  const functions = manifest.modules[0].declarations.filter(({ kind }) => kind === 'function');
  const blocks = [
    '<!-- Generated from the source by `npm run manifest`. -->',
    '# API reference',
    'Keywords ignore letter case and surrounding spaces. Events are `CustomEvent` subclasses that ' +
      "are fired on the host and don't bubble. The React components are in " +
      '[React](frameworks/react.md).',
    ...elementsOf(manifest).flatMap((element) => elementSection(element, details)),
    '## `tab-host/elements`',
    ...table('Functions', ['Function'], functions, (each) => [signature(each)]),
  ];
  return `${blocks.join('\n\n')}\n`;
}
