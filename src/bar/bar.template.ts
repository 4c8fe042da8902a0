import { html, nothing } from 'lit';
import { icon } from '../dom/icon.js';
import type { Needs } from '../host/core.js';
import { holdToDrag } from './long-press.js';
import { renderRuns } from './tab-strip.js';

type Parts = Needs<'children' | 'features' | 'geometry' | 'placement' | 'strip' | 'tabs'>;

export const PENCIL = 'M4 20l1-4L17 4l3 3L8 19zM14 7l3 3';

export function renderBar(core: Parts): unknown {
  const { host, children, features, geometry, placement, strip, tabs } = core;
  const { overflow, actionMenu, editor } = features.ready;
  const isPending = features.loading.has('overflow') || features.loading.has('actionButton');
  const extra = (name: string): unknown =>
    html`<slot class="extra ${name}" .content=${children.bySlot.get(name)}></slot>`;
  // Keyboards and screen readers have the arrow keys, so these are for the mouse alone.
  const scrollButton = (name: string, direction: number): unknown =>
    html`<button
      part="scroll-button"
      class="button ${name}"
      tabindex="-1"
      aria-hidden="true"
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${() => geometry.scrolling.page(direction)}
    ></button>`;

  return html`
    <div part="bar" class=${isPending ? 'pending' : ''}>
      ${extra('bar-start')}
      <div class="viewport">
        <div
          part="tablist"
          role=${strip.tabs.length ? 'tablist' : nothing}
          aria-label=${(strip.tabs.length && host.label) || nothing}
          aria-orientation=${strip.tabs.length && placement.isColumn ? 'vertical' : nothing}
          tabindex="-1"
          @scroll=${geometry.scrolling.markEdges}
          @touchstart=${host.reorderable ? holdToDrag : nothing}
          @touchmove=${host.reorderable ? holdToDrag : nothing}
        >
          <div class="track">
            <div class="tabs">${renderRuns(strip.runs)} ${overflow?.renderSpare()}</div>
            <div class="marker"><div part="indicator"></div></div>
          </div>
        </div>
        ${scrollButton('back', -1)} ${scrollButton('onward', 1)}
      </div>
      ${overflow?.renderMore()}
      ${
        host.customizable && tabs.all.length && !strip.overflowing.length
          ? html`<button
              part="edit-button"
              class="button"
              aria-haspopup="dialog"
              title=${host.labels.edit}
              aria-label=${host.labels.edit}
              @click=${() => features.use('editor', (loaded) => loaded.open())}
            >
              ${icon(PENCIL)}
            </button>`
          : nothing
      }
      ${extra('bar-end')} ${extra('bar-action')} ${actionMenu?.render()} ${editor?.render()}
    </div>
  `;
}
