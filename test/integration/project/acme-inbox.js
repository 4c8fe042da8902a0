import { ContextConsumer } from '@lit/context';
import { html, LitElement } from 'lit';
import { tabContext } from 'tab-host/context';

class AcmeInbox extends LitElement {
  tab = new ContextConsumer(this, {
    context: tabContext,
    subscribe: true,
    callback: ({ showing, item }) => {
      const acmeTab = item?.getRootNode().host;
      if (showing) acmeTab.unread = 0;
    },
  });

  render() {
    return html`<p>${this.tab.value?.showing ? 'All read.' : 'Not showing.'}</p>`;
  }
}

customElements.define('acme-inbox', AcmeInbox);
