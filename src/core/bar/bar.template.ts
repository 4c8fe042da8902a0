import { html, nothing } from 'lit';
import { labelledBy } from '../../dom/labelled-by.js';
import type { Core } from '../core.js';
import type { BarPlace } from '../module.js';
import { renderRuns } from './tab-strip.js';

/** Lit marks each item of a list with two comments, and in most bars every item is empty. */
const listOrNothing = (items: unknown[]): unknown =>
  items.some((item) => item !== nothing) ? items : nothing;

export function renderBar(core: Core): unknown {
  const { host, children, mode, modules, placement, strip } = core;
  const added = (place: BarPlace): unknown => listOrNothing(modules.renderAt(place));
  const extra = (name: string): unknown => {
    const content = children.bySlot.get(name);
    return content ? html`<slot class="extra ${name}" .content=${content}></slot>` : nothing;
  };
  const trailing = [added('after-list'), extra('bar-end'), extra('bar-action'), added('end')];
  const isPending = modules.loading?.isAboutToMoveTabs;
  const hasContent = [...children.bySlot.keys()].some((slot) => slot.startsWith('bar-'));
  // When the last tab is removed, the empty list gets the focus. It then needs a role and a name
  // for a screen reader to speak.
  const isEmpty = !strip.tabs.length;
  const isTabList = !isEmpty && !mode.roles;
  // A browser with no ARIA element references gets the text of the elements that name the host.
  const namersText = labelledBy(host)
    .map((each) => each.textContent)
    .join(' ');
  const name = host.label || namersText || host.getAttribute('aria-label');
  const namers = host.label ? null : host.ariaLabelledByElements;

  return html`
    <div
      part="bar"
      class="${isPending ? 'pending' : ''} ${hasContent ? 'with-content' : ''}"
      role=${mode.roles?.bar ?? nothing}
      aria-label=${(mode.roles && name) || nothing}
      .ariaLabelledByElements=${mode.roles ? namers : null}
      data-view="bar"
    >
      ${extra('bar-start')}
      <div class="viewport" data-view="viewport">
        <div
          part="tablist"
          role=${isEmpty ? 'group' : isTabList ? 'tablist' : nothing}
          aria-label=${isEmpty ? host.labels.noTabs : (isTabList && name) || nothing}
          .ariaLabelledByElements=${isTabList ? namers : null}
          aria-orientation=${isTabList && placement.isColumn ? 'vertical' : nothing}
          tabindex="-1"
          data-view="list"
        >
          <div class="track" role="none" data-view="track">
            <div class="tabs" role="none" data-view="tabs">
              ${renderRuns(strip.runs)}${added('track')}
            </div>
            <div class="marker" aria-hidden="true" data-view="marker">
              <div part="indicator" data-view="indicator"></div>
            </div>
          </div>
        </div>
        <button
          part="scroll-button"
          class="button back"
          tabindex="-1"
          aria-hidden="true"
          data-view="back"
        ></button>
        <button
          part="scroll-button"
          class="button onward"
          tabindex="-1"
          aria-hidden="true"
          data-view="onward"
        ></button>
      </div>
      ${listOrNothing(trailing)}
    </div>
  `;
}
