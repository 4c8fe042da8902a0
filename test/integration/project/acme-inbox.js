import { ContextConsumer } from '@lit/context';
import { html, LitElement } from 'lit';
import { tabContext } from 'tab-host/context';

class AcmeInbox extends LitElement {
  tab = new ContextConsumer(this, {
    context: tabContext,
    subscribe: true,
    callback: ({ showing, item }) => {
      // The item is in the shadow root of an <acme-tab>.
      if (showing) item.getRootNode().host.unread = 0;
    },
  });

  render() {
    return html`<p>${this.tab.value?.showing ? 'All read.' : 'Not showing.'}</p>`;
  }
}

customElements.define('acme-inbox', AcmeInbox);
