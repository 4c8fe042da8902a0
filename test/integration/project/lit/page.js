import { html, LitElement } from 'lit';
import 'tab-host';

export const tabs = () => html`
  <tab-host label="Journal" value="today" reorderable>
    <tab-item value="today" data-selected>Today</tab-item>
    <tab-item value="plots">Plots</tab-item>
    <section slot="today" data-selected>Rain</section>
    <section slot="plots">A chart</section>
  </tab-host>
`;

class JournalPage extends LitElement {
  render() {
    return tabs();
  }
}
customElements.define('journal-page', JournalPage);
