import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FolderTab } from './folder-tab';

@Component({
  selector: '#app',
  imports: [FolderTab],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  styles: 'folder-tab { display: block; padding: 30px }',
  template: `
    <tab-host label="Mail" reorderable>
      <folder-tab name="Inbox" [unread]="unread()" />
      <folder-tab name="Sent" />
      <section slot="Inbox"><button (click)="unread.set(0)">Mark all as read</button></section>
      <section slot="Sent">Nothing sent.</section>
    </tab-host>
  `,
})
export class App {
  unread = signal(2);
}
