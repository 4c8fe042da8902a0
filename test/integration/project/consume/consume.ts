import { consume } from '@lit/context';
import { html, LitElement } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { tabContext, type TabContext } from 'tab-host/context';

@customElement('tab-reporter')
export class TabReporter extends LitElement {
  @consume({ context: tabContext, subscribe: true }) @state() tab?: TabContext;
  @consume({ context: tabContext }) @state() first?: TabContext;

  render() {
    return html`<p>
      ${this.first?.value}: ${this.tab?.showing}, of ${this.tab?.host.order.length}
    </p>`;
  }
}
