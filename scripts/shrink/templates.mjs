import { transformSync } from 'esbuild';

const COMMENT_OR_STRING = /\/\*.*?\*\/|("[^"]*"|'[^']*')/gs;
const SPACE_OR_STRING = /\s*([{};,])\s*|\s+|("[^"]*"|'[^']*')/g;

function minifyCss({ cooked }, _before, isWhole) {
  if (isWhole) return transformSync(cooked, { loader: 'css', minify: true }).code.trim();
  // The text around a binding is no style sheet, so it loses only comments and white space.
  return cooked
    .replace(COMMENT_OR_STRING, (_, string) => string ?? '')
    .replace(SPACE_OR_STRING, (_, mark, string) => mark ?? string ?? ' ');
}

/** Our templates never rely on white space between tags, nor between bindings outside a tag. */
function minifyHtml({ cooked }, before) {
  const short = cooked.replace(/[ \n]+/g, ' ').replace(/ ?([<>]) ?/g, '$1');
  return short === ' ' && !/<[^>]*$/.test(before) ? '' : short;
}

const MINIFIERS = new Map([
  ['css', minifyCss],
  ['html', minifyHtml],
]);

const toRaw = (text) => text.replace(/[\\`]|\$(?=\{)/g, '\\$&');

/** A Rollup plug-in that shrinks the `css` and `html` templates in our own modules. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (id.includes('node_modules')) return null;
      const edits = [];
      JSON.stringify(this.parse(code), (_key, node) => {
        if (node?.type !== 'TaggedTemplateExpression') return node;
        const minify = MINIFIERS.get(node.tag.name);
        const { quasis } = node.quasi;
        let before = '';
        for (const { start, end, value } of minify ? quasis : []) {
          edits.push({ start, end, text: toRaw(minify(value, before, quasis.length === 1)) });
          before += value.cooked;
        }
        return node;
      });
      for (const { start, end, text } of edits.sort((a, b) => b.start - a.start)) {
        code = code.slice(0, start) + text + code.slice(end);
      }
      return { code, map: null };
    },
  };
}
