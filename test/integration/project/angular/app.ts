import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import type { TabSelectEvent } from 'tab-host';

@Component({
  selector: '#app',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <button (click)="selected.set('Inbox')">Home</button>
    <button (click)="add()">Add</button>
    <output>{{ selected() }} of {{ tabs().join() }}</output>
    <tab-host
      label="Mail"
      max-panels="2"
      reorderable
      [value]="selected()"
      (tab-select)="guard($event)"
      (tab-change)="selected.set($event.detail.value)"
      (tab-attach)="alive.set($event.detail.alive)"
      (tab-detach)="alive.set($event.detail.alive)"
      (tab-reorder)="tabs.set($event.detail.order)"
      (tab-close)="close($event.detail.value)"
    >
      @for (tab of tabs(); track tab) {
        <tab-item [value]="tab" closable>{{ tab }}</tab-item>
      }
      @for (tab of panels(); track tab) {
        <div [slot]="tab">
          @if (alive().includes(tab)) {
            <textarea [attr.aria-label]="tab"></textarea>
          }
        </div>
      }
    </tab-host>
  `,
})
export class App {
  tabs = signal(['Inbox', 'Drafts', 'Sent', 'Admin']);
  panels = computed(() => [...this.tabs()].sort());
  selected = signal('Drafts');
  alive = signal(['Drafts']);
  notes = 0;

  add() {
    this.selected.set(`Note ${++this.notes}`);
    this.tabs.update((tabs) => [...tabs, this.selected()]);
  }

  close(value: string) {
    this.tabs.update((tabs) => tabs.filter((tab) => tab !== value));
  }

  guard(event: TabSelectEvent) {
    if (event.detail.value === 'Admin') event.preventDefault();
  }
}
