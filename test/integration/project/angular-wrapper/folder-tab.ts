import { Component, CUSTOM_ELEMENTS_SCHEMA, input } from '@angular/core';

@Component({
  selector: 'folder-tab',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: '<tab-item [attr.value]="name()">{{ name() }} ({{ unread() }})</tab-item>',
})
export class FolderTab {
  name = input.required<string>();
  unread = input(0);
}
