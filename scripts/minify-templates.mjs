import { transformSync } from 'esbuild';

const minifyCss = (text) =>
  transformSync(text, { loader: 'css', minify: true, target: 'esnext' }).code.trim();

/** Our templates never rely on white space between tags, nor between bindings outside a tag. */
function minifyHtml(text, before) {
  const short = text.replace(/\s+/g, ' ').replace(/ ?([<>]) ?/g, '$1');
  return short === ' ' && !/<[^>]*$/.test(before) ? '' : short;
}

/** A Rollup plug-in that shrinks the `css` and `html` templates in our own modules. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (id.includes('node_modules')) return null;
      const edits = [];
      JSON.stringify(this.parse(code), (_key, node) => {
        if (node?.type !== 'TaggedTemplateExpression') return node;
        const minify = { css: minifyCss, html: minifyHtml }[node.tag.name];
        let before = '';
        for (const { start, end, value } of minify ? node.quasi.quasis : []) {
          edits.push({ start, end, text: minify(value.raw, before) });
          before += value.raw;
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
