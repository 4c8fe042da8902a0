import { readFileSync } from 'node:fs';

const readLucide = (path) => readFileSync(`node_modules/lucide-static/${path}`, 'utf8');

/** A page can set the two custom properties, which reach into `<use>` as selectors don't. */
const STYLE = [
  'fill: var(--icon-fill, none)',
  'stroke: currentColor',
  'stroke-width: var(--icon-stroke, 1.8)',
  'stroke-linecap: round',
  'stroke-linejoin: round',
].join('; ');

/** A `<symbol>` of one Lucide icon. */
export function symbol(name, id) {
  const [, shapes] = readLucide(`icons/${name}.svg`).match(/<svg[^>]*>(.*)<\/svg>/s);
  return `<symbol id="${id}" viewBox="0 0 24 24" style="${STYLE}">${shapes.replace(/\s*\n\s*/g, '')}</symbol>`;
}

/** A sprite of the Lucide icons that `source` names as `icons.svg#name`, with their licence. */
export function iconSprite(source) {
  const names = new Set(source.match(/(?<=icons\.svg#)[\w-]+/g));
  return `<svg xmlns="http://www.w3.org/2000/svg">
<metadata><![CDATA[${readLucide('LICENSE')}]]></metadata>
${[...names].map((name) => symbol(name, name)).join('\n')}
</svg>
`;
}
