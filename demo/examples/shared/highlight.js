/** Enough grammar for the demo's own files. A group's name is its token's class. */
const GRAMMARS = {
  html: /(?<comment><!--[^]*?-->)|(?<keyword><\/?[\w-]+|\/?>)|(?<string>"[^"]*")|(?<name>(?<=\s)[a-z-]+(?=[^<>]*>))/g,
  css: /(?<comment>\/\*[^]*?\*\/)|(?<keyword>^[^\s}].*(?=[{,]$))|(?<name>(?<=^ +)[\w-]+(?=:))|(?<string>'[^']*'|#[\da-f]{3,8}\b|\b\d[\w.%]*)/gm,
  js: /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<string>'[^'\n]*'|`[^`]*`)|(?<keyword>\b(?:class|const|else|export|extends|for|from|function|if|import|let|new|of|return|this)\b)|(?<name>\b\w+(?=\())/g,
};

/** Past this length, colouring would hold up the page for more than it is worth. */
const LONGEST_COLOURED = 20_000;

/** The content of a `<script>` or `<style>` in HTML, which has a grammar of its own. */
const EMBEDDED = /(?<=<(script|style)\b[^>]*>)\n[^]*?(?=<\/\1>)/;

function colour(text, language) {
  const pieces = [];
  let end = 0;
  for (const { 0: token, index, groups } of text.matchAll(GRAMMARS[language])) {
    const span = document.createElement('span');
    span.className = Object.keys(groups).find((kind) => groups[kind]);
    span.textContent = token;
    pieces.push(text.slice(end, index), span);
    end = index + token.length;
  }
  return [...pieces, text.slice(end)];
}

function colourHtml(text) {
  const match = EMBEDDED.exec(text);
  if (!match) return colour(text, 'html');
  const { 0: content, 1: tag, index } = match;
  return [
    ...colour(text.slice(0, index), 'html'),
    ...colour(content, tag === 'script' ? 'js' : 'css'),
    ...colourHtml(text.slice(index + content.length)),
  ];
}

/** Fills `code` with `text`, coloured for its `data-language`. The text is never parsed as HTML. */
export function showCode(code, text) {
  const { language } = code.dataset;
  if (text.length > LONGEST_COLOURED) code.textContent = text;
  else code.replaceChildren(...(language === 'html' ? colourHtml(text) : colour(text, language)));
}
