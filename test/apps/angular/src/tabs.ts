import { Component, model } from '@angular/core';

@Component({
  selector: 'tab-host[appTabs]',
  template: '<ng-content />',
  host: { '[attr.value]': 'selected()', '(tab-change)': 'selected.set($event.detail.value)' },
})
export class Tabs {
  selected = model.required<string>();
}

@Component({ selector: 'tab-item[appTab]', template: '<ng-content />' })
export class Tab {}
