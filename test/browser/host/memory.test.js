import {
  devtools,
  eventually,
  expect,
  frames,
  hostMarkup,
  items,
  itWithDevtools,
  mount,
  mouse,
  openPage,
  sleep,
  templates,
  values,
} from '../support/index.js';

const EVERYTHING =
  'reorderable customizable swipe persist="k" overflow="more" max-tabs="3" indicator="pill" transition="fade" placement="bottom"';
const ACTION = '<button slot="bar-action">+</button><button slot="bar-menu">Note</button>';

const expectCollected = (references) =>
  eventually(async () => {
    await devtools('HeapProfiler.collectGarbage');
    expect(references.flatMap((reference) => reference.deref()?.localName ?? [])).to.eql([]);
  });

describe('memory', () => {
  it("keeps five panels' worth of nodes after fifty", async () => {
    const tabs = await mount('', items(50) + templates(50, () => '<p></p>'.repeat(10)));
    await tabs.visit(...values(50));
    expect([tabs.host.querySelectorAll('p').length, tabs.parts('panel').length]).to.eql([50, 5]);
  });

  for (const attributes of ['', EVERYTHING]) {
    itWithDevtools(`lets go of a thousand tabs and their panels ${attributes}`, async () => {
      const tabs = await mount(attributes, items('abc') + ACTION);
      const references = [];
      async function comeAndGo(batch) {
        const names = values(50).map((value) => `${batch}${value}`);
        const closable = Object.fromEntries(names.map((name) => [name, 'closable badge="1"']));
        tabs.host.insertAdjacentHTML('beforeend', items(names, closable) + templates(names));
        await tabs.visit(...names.slice(0, 7));
        tabs.host.selectedItem.focus();
        await frames(1);
        for (const child of [...tabs.host.children].slice(5)) {
          references.push(new WeakRef(child));
          child.remove();
        }
        await tabs.host.updateComplete;
      }
      for (let batch = 0; batch < 20; batch++) await comeAndGo(batch);
      await tabs.settle();
      await expectCollected(references);
    });
  }

  itWithDevtools(
    'lets go of a thousand hosts, also in the middle of a menu or a drag',
    async () => {
      const tabs = await mount();
      const references = [];
      async function comeAndGo(count, attributes, use) {
        const box = tabs.host.parentNode.appendChild(document.createElement('div'));
        box.innerHTML = hostMarkup(attributes, items('abcd') + templates('abcd') + ACTION).repeat(
          count,
        );
        await Promise.all([...box.children].map((host) => host.updateComplete));
        await frames(2);
        await use?.(box.firstChild);
        references.push(...[...box.children].map((host) => new WeakRef(host)));
        box.remove();
      }
      for (let batch = 0; batch < 10; batch++) await comeAndGo(100, 'url-param="x"');
      await comeAndGo(1, EVERYTHING, async (host) => {
        await mouse.click(host.shadowRoot.querySelector('[part=more-button]'));
        await host.updateComplete;
      });
      await comeAndGo(1, EVERYTHING, async (host) => {
        await mouse.down(host.children[0]);
        await mouse.glide(host.children[1]);
      });
      await mouse.up();
      // The browser itself remembers what was last pressed and focused.
      await tabs.click('b');
      await expectCollected(references);
    },
  );

  for (const attributes of ['', 'url-param="x"', 'navigation remember', 'sticky']) {
    itWithDevtools(
      `lets go of a page's first host and the view around it ${attributes}`,
      async () => {
        const references = await (async () => {
          const { $, host } = await openPage(`<div>${hostMarkup(attributes, items('ab'))}</div>`);
          const nodes = [$('div'), host];
          $('div').remove();
          return nodes.map((node) => new WeakRef(node));
        })();
        await expectCollected(references);
      },
    );
  }

  it('runs no timer or frame callback while idle', async () => {
    const counting = `<script>
      calls = 0;
      for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame']) {
        const schedule = window[name];
        window[name] = (callback, ...rest) => schedule((...args) => (calls++, callback(...args)), ...rest);
      }
    </script>`;
    const { view, tabs } = await openPage(
      counting +
        hostMarkup(
          `${EVERYTHING} style="height:300px"`,
          items('abcd') + templates('abcd') + ACTION,
        ),
    );
    await tabs.drag('a', 'b');
    await tabs.openMore();
    await tabs.click('d');
    await sleep(500);
    const before = view.calls;
    expect(before).to.be.above(0);
    await sleep(500);
    expect(view.calls).to.equal(before);
  });
});
