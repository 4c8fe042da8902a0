import { css, html, LitElement } from 'lit';
import { TabHost, TabItem } from 'tab-host/core';
import { context, edit, languages, reorder, wrappers } from 'tab-host/modules';
import 'tab-host/locales/de';

class AcmeTabs extends TabHost {
  // The bundle holds only these. <acme-tab> needs wrappers, and <acme-inbox> needs context.
  static modules = [context, edit, languages, reorder, wrappers];

  static styles = [
    TabHost.styles,
    css`
      [part='bar'] {
        --tab-accent: light-dark(#6b21a8, #d8b4fe);
        --tab-gap: 6px;
        --tab-height: 52px;
        --tab-indicator-width: 100%;
        font-weight: 700;
      }
    `,
  ];
}

class AcmeTab extends LitElement {
  static properties = { name: {}, unread: { type: Number } };
  static styles = css`
    acme-tab-item::part(badge) {
      background: var(--tab-accent);
      color: Canvas;
    }
  `;

  render() {
    return html`<acme-tab-item .value=${this.name} .badge=${this.unread}>
      <slot name="icon" slot="icon"></slot><slot></slot>
    </acme-tab-item>`;
  }
}

customElements.define('acme-tab-item', class extends TabItem {});
customElements.define('acme-tab', AcmeTab);
customElements.define('acme-tabs', AcmeTabs);
