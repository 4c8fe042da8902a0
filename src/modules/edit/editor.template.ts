import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { renderHeading } from '../../core/bar/tab-strip.js';
import type { ItemTab } from '../../core/item-tab.js';
import { icon } from '../../dom/icon.js';
import { plainName } from '../../item/protocol.js';
import type { TabLabels } from '../../model/labels.js';
import { sectionsOf } from '../../model/tab.js';
import { fillLabel } from '../shared/dragging/fill-label.js';

const UP = 'm6 15 6-6 6 6';
const DOWN = 'm6 9 6 6 6-6';
const GRIP = 'M5 9h14M5 15h14';
const LOCK = 'M6 11h12v9H6zM8 11V8a4 4 0 0 1 8 0v3';

export interface EditorView {
  labels: TabLabels;
  isShown(tab: ItemTab): boolean;
  isLocked(tab: ItemTab): boolean;
  toggle(tab: ItemTab): void;
  step(tab: ItemTab, step: number): void;
  press(tab: ItemTab, down: PointerEvent): void;
}

/** One `.entry` for each tab, in order, under its section's heading. */
export function renderRows(tabs: readonly ItemTab[], view: EditorView): unknown {
  return sectionsOf(tabs).map((section, index) => {
    const name = section[0]?.section;
    const movable = section.filter((tab) => !tab.fixed);
    return html`
      <div role=${name ? 'group' : nothing} aria-label=${name || nothing}>
        ${name || index ? renderHeading(name) : nothing}
        ${repeat(
          section,
          (tab) => tab.value,
          (tab) => renderRow(tab, movable, view),
        )}
      </div>
    `;
  });
}

export const rowsIn = (list: Element): HTMLElement[] => [
  ...list.querySelectorAll<HTMLElement>('.entry'),
];

function renderRow(tab: ItemTab, movable: readonly ItemTab[], view: EditorView): unknown {
  const label = tab.item[plainName];
  // `aria-disabled`, because `disabled` would drop the focus when a row reaches the end of the
  // list.
  const stepButton = (text: string, path: string, step: number, end?: ItemTab): unknown =>
    html`<button
      class="button"
      aria-label=${fillLabel(text, { label })}
      aria-disabled=${tab === end}
      @click=${() => view.step(tab, step)}
    >
      ${icon(path)}
    </button>`;

  return html`
    <div class="entry" @pointerdown=${(down: PointerEvent) => view.press(tab, down)}>
      <label>
        <input
          type="checkbox"
          .checked=${live(view.isShown(tab))}
          ?disabled=${view.isLocked(tab)}
          @change=${() => view.toggle(tab)}
        />${label}
      </label>
      ${
        tab.fixed
          ? html`<span class="button lock">${icon(LOCK)}</span>`
          : [
              stepButton(view.labels.moveUp, UP, -1, movable[0]),
              stepButton(view.labels.moveDown, DOWN, 1, movable.at(-1)),
              html`<span class="button grip">${icon(GRIP)}</span>`,
            ]
      }
    </div>
  `;
}
