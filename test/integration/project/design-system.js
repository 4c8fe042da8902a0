import { css } from 'lit';
import { TabHost, TabItem } from 'tab-host/elements';

class BrandTabHost extends TabHost {
  static styles = [
    TabHost.styles,
    css`
      :host {
        --tab-accent: rebeccapurple;
      }
    `,
  ];
}

customElements.define('brand-tab-item', class extends TabItem {});
customElements.define('brand-tab-host', BrandTabHost);
