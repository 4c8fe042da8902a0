import { css, html, LitElement } from 'lit';
import { values } from '../support/index.js';

/** A design system's tab: its label and icon are the page's, passed on through slots. */
export class FolderTab extends LitElement {
  static properties = { name: {}, closable: { type: Boolean }, badge: {} };
  static styles = css`
    :host {
      display: block;
      padding: 20px;
    }
  `;

  render() {
    return html`<tab-item value=${this.name} ?closable=${this.closable} .badge=${this.badge}>
      <slot name="icon" slot="icon"></slot><slot></slot>
    </tab-item>`;
  }
}

/** An app's tab, built on the design system's. */
class DeepTab extends LitElement {
  static properties = { name: {} };

  render() {
    return html`<folder-tab name=${this.name}><slot></slot></folder-tab>`;
  }
}

/** A design system's host, which takes its user's tabs and the panels a, b and c. */
export class ForwardingTabs extends LitElement {
  render() {
    return html`<tab-host label="Tabs">
      <slot></slot>
      ${values('abc').map((value) => html`<slot name=${value} slot=${value}></slot>`)}
    </tab-host>`;
  }
}

customElements.define('folder-tab', FolderTab);
customElements.define('deep-tab', DeepTab);
customElements.define('forwarding-tabs', ForwardingTabs);

export const wrapped = (spec, attributes = '', tag = 'folder-tab') =>
  values(spec)
    .map((value) => `<${tag} name="${value}" ${attributes}>Tab ${value}</${tag}>`)
    .join('');
