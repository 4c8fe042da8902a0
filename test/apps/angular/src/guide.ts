import { Component, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Tab, Tabs } from './tabs';

@Component({
  selector: 'app-guide',
  imports: [RouterLink, Tab, Tabs],
  template: `
    <a routerLink="/guide" [queryParams]="{ tab: 'Use' }">How to use it</a>
    <a routerLink="/guide" fragment="licence">The licence</a>
    <a routerLink="/guide/print">Print</a>
    <tab-host appTabs label="Guide" url-param="tab" persist="guide" [(selected)]="topic">
      <tab-item appTab>Install</tab-item>
      <tab-item appTab>Use</tab-item>
      <tab-item appTab>About</tab-item>
      @for (tab of ['Install', 'Use']; track tab) {
        <div [attr.slot]="tab">
          @if (tab === topic()) {
            <textarea [attr.aria-label]="tab"></textarea>
          }
        </div>
      }
      <section slot="About"><h2 id="licence">Licence</h2></section>
    </tab-host>
  `,
})
export class Guide {
  topic = signal('Install');
}
