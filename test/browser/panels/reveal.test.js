import {
  eventually,
  expect,
  focused,
  frames,
  hostMarkup,
  items,
  itWith,
  mountMarkup,
  mouse,
  openPage,
  panels,
  rectOf,
} from '../support/index.js';

const DEEP =
  '<div style="height:1500px"></div><h2 id="é">Needle</h2><div style="height:1500px"></div>';
const withPanel = (content, attributes = '') =>
  hostMarkup(attributes, items('abc') + panels('ab') + panels('c', () => content));
const nested = (content, attributes) => withPanel(withPanel(content), attributes);
const hostValues = (root) => [...root.querySelectorAll('tab-host')].map((host) => host.value);

const expectTargetShown = ({ view, $ }) =>
  eventually(() => {
    expect(hostValues(view.document)).to.eql(['c', 'c']);
    expect($('h2').checkVisibility()).to.be.true;
    expect(rectOf($('h2')).top).to.be.within(-1, 300);
  });

describe('reveal', () => {
  for (const attributes of ['', 'scroller="panel" style="height:300px"']) {
    it(`opens a fragment at load, through nested hosts ${attributes}`, async () => {
      const page = await openPage(nested(DEEP, attributes), { suffix: '#%C3%A9' });
      await expectTargetShown(page);
      expect(page.view.changes.map(({ source }) => source)).to.eql(['reveal', 'reveal']);
      expect(page.host.attached).to.eql(['c']);
    });
  }

  it('opens a fragment on change, and on the same link again', async () => {
    const page = await openPage(`<a href="#é">Go</a>${nested(DEEP, 'max-panels="1"')}`);
    for (let round = 0; round < 2; round++) {
      await page.tabs.set({ value: 'a' });
      page.view.scrollTo(0, 0);
      await mouse.click(page.$('a'));
      await expectTargetShown(page);
    }
  });

  it('focuses a field that a link leads to', async () => {
    const body = hostMarkup('', items('ab') + panels('a') + panels('b', () => '<input id="name">'));
    const { view, tabs, $ } = await openPage(`<a href="#name">Name</a>${body}`);
    await tabs.click($('a'));
    await eventually(() => expect(view.document.activeElement.id).to.equal('name'));
  });

  it('leaves scrolling to the browser after a reload', async () => {
    const spy = '<script>scrolls = 0; Element.prototype.scrollIntoView = () => scrolls++</script>';
    const { view } = await openPage(spy + withPanel(DEEP), { suffix: '#%C3%A9' });
    await eventually(() => expect(view.scrolls).to.equal(1));
    view.scrolls = 'before the reload';
    view.location.reload();
    await eventually(() =>
      expect([typeof view.scrolls, view.document.readyState]).to.eql(['number', 'complete']),
    );
    await frames();
    expect([hostValues(view.document), view.scrolls]).to.eql([['c'], 0]);
  });

  it("doesn't go to the fragment again when a template is stamped again", async () => {
    const body = hostMarkup(
      'max-panels="1"',
      `${items('ab')}<template slot="a">${withPanel(DEEP)}</template>`,
    );
    const { view, tabs } = await openPage(body, { suffix: '#%C3%A9' });
    await eventually(() => expect(view.scrollY).to.be.above(1400));
    await tabs.set({ value: 'b' });
    await tabs.set({ value: 'a' });
    expect(hostValues(view.document)).to.eql(['a', 'a']);
  });

  it('ignores a fragment that is malformed, or in a disabled tab', async () => {
    const page = await openPage(withPanel(DEEP), { suffix: '#%' });
    page.tabs.item('c').disabled = true;
    page.view.location.hash = 'é';
    await page.tabs.settle();
    page.tabs.expectSelected('a');
  });

  // Find-in-page can't be driven, but a text fragment goes through the same `beforematch`.
  itWith('hidden="until-found"')('opens an attached panel for a text fragment', async () => {
    const tabs = await mountMarkup(`<a href="#:~:text=Needle">Go</a>${withPanel(DEEP)}`);
    await tabs.visit('c', 'a');
    await tabs.click(document.querySelector('a'));
    await eventually(() => tabs.expectSelected('c'));
    expect(tabs.take('change')).to.eql([{ value: 'c', previous: 'a', source: 'reveal' }]);
  });
});

describe('forms', () => {
  async function mountForm(content) {
    const tabs = await mountMarkup(`<form>${content}<button>Send</button></form>`);
    const form = tabs.host.closest('form');
    form.onsubmit = (event) => event.preventDefault();
    return { tabs, form, submit: () => tabs.click(form.lastChild) };
  }
  const required = (value) => `<input name="${value}" required>`;

  it('submits fields of panels that were never attached', async () => {
    const { form } = await mountForm(hostMarkup('', items('ab') + panels('ab', required)));
    expect([...new FormData(form).keys()]).to.eql(['a', 'b']);
  });

  it('opens the first invalid field and focuses it', async () => {
    const { tabs, submit } = await mountForm(
      hostMarkup('', items('abc') + panels('a') + panels('bc', required)),
    );
    await submit();
    await eventually(() => expect(focused().name).to.equal('b'));
    await tabs.settle();
    tabs.expectSelected('b');
    expect(tabs.take('change')).to.eql([{ value: 'b', previous: 'a', source: 'reveal' }]);
    expect(tabs.host.attached).to.eql(['a', 'b']);
  });

  it('does so through nested hosts', async () => {
    const { form, submit } = await mountForm(nested(required('deep')));
    await submit();
    await eventually(() => expect([hostValues(form), focused().name]).to.eql([['c', 'c'], 'deep']));
  });

  it("reaches labels and fields that come through a wrapper's slots", async () => {
    const { form, submit } = await mountForm(withPanel(''));
    const wrapper = form.insertBefore(document.createElement('div'), form.lastChild);
    wrapper.innerHTML = '<b slot="label">Label</b><input slot="field" name="far" required>';
    wrapper.attachShadow({ mode: 'open' }).innerHTML = hostMarkup(
      '',
      `${items('a')}<tab-item value="b"><slot name="label"></slot></tab-item>
      ${items('c')}<div slot="c"><slot name="field"></slot></div>`,
    );
    const host = wrapper.shadowRoot.firstChild;
    await frames();
    await mouse.click(wrapper.firstChild);
    expect(host.value).to.equal('b');
    await submit();
    await eventually(() => expect([host.value, focused().name]).to.eql(['c', 'far']));
  });

  it('stays put when the first invalid field is already in sight', async () => {
    const { tabs, submit } = await mountForm(required('outside') + withPanel(required('c')));
    await submit();
    await eventually(() => expect(focused().name).to.equal('outside'));
    tabs.expectSelected('a');
  });

  it('stays put when the form is only checked', async () => {
    const { tabs, form } = await mountForm(withPanel(required('c')));
    expect(form.checkValidity()).to.be.false;
    await frames();
    tabs.expectSelected('a');
    expect(tabs.host.attached).to.eql(['a']);
  });
});
