/** Draws markup for a moment, and asks a question about its first element. */
function probe(html, ask) {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = html;
  const answer = ask(holder.firstElementChild);
  holder.remove();
  return answer;
}

customElements.define('adoption-probe', class extends HTMLElement {});

/** What some engines lack, and whether this one has it. */
const HAS = {
  'ARIA element references': () => 'ariaControlsElements' in Element.prototype,

  'hidden="until-found"': () => 'onbeforematch' in document.body,

  'overflow-clip-margin that leaves the ellipsis alone': () =>
    // Firefox has the property, but counts positioned content as text that doesn't fit.
    CSS.supports('overflow-clip-margin', '1em') && !CSS.supports('-moz-appearance', 'none'),

  'relative colours from any colour': () =>
    CSS.supports('color', 'rgb(from light-dark(currentColor, red) r g b)'),

  'justify-self for positioned boxes': () =>
    probe(
      `<div style="position: relative; width: 100px">
        <p style="position: absolute; inset: 0; width: 10px; justify-self: end"></p>
      </div>`,
      (box) => box.firstElementChild.offsetLeft === 90,
    ),

  'percentage rows in a grid of automatic height': () =>
    probe(
      '<div style="display: grid; grid-template-rows: 50%"><div><div style="height: 100px"></div></div></div>',
      (grid) => grid.firstElementChild.offsetHeight === 50,
    ),

  'custom elements that keep their class in another document': () =>
    probe('<iframe></iframe>', (frame) => {
      const element = document.createElement('adoption-probe');
      const { constructor } = element;
      return frame.contentDocument.body.appendChild(element) instanceof constructor;
    }),
};

/** An `it` that is skipped, with the reason in its title, in an engine that lacks the feature. */
export const itWith = (feature) => (title, test) =>
  HAS[feature]() ? it(title, test) : it.skip(`${title} (this engine lacks ${feature})`, test);
