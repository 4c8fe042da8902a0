import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, inject, input } from '@angular/core';
import { Router } from '@angular/router';

@Component({
  selector: 'app-account',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <tab-host
      label="Account"
      [attr.value]="selected()"
      (tab-change)="router.navigate([], { queryParams: { tab: $event.detail.value } })"
    >
      @for (tab of tabs; track tab) {
        <tab-item [attr.value]="tab" [attr.data-selected]="mark(tab)">{{ tab }}</tab-item>
      }
      @for (tab of tabs; track tab) {
        <div [attr.slot]="tab" [attr.data-selected]="mark(tab)">
          <textarea [attr.aria-label]="tab"></textarea>
        </div>
      }
    </tab-host>
  `,
})
export class Account {
  router = inject(Router);
  tabs = ['Profile', 'Team', 'Billing'];
  linked = input<string>(undefined, { alias: 'tab' });
  selected = computed(() => this.tabs.find((tab) => tab === this.linked()) ?? this.tabs[0]);
  mark = (tab: string) => tab === this.selected() || null;
}
