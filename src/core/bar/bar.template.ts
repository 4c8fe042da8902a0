import { html, nothing } from 'lit';
import type { Children } from '../children/children.js';
import { firstAnswer, type BarPlace } from '../module.js';
import type { Uses } from '../state.js';
import { handOut } from '../../dom/hand-out.js';
import { icon } from '../../dom/icon.js';
import { labelledBy } from '../../dom/labelled-by.js';
import type { Placement } from './placement.js';
import { renderRuns, type TabStrip } from './tab-strip.js';

interface Parts extends Uses<'extensions' | 'view'> {
  children: Children;
  placement: Placement;
  strip: TabStrip;
}

export function renderBar(core: Parts, isPending: boolean): unknown {
  const { host, children, extensions, placement, strip, view } = core;
  const renderers = extensions.filter((each) => 'renderAt' in each);
  const added = (place: BarPlace): unknown => renderers.map((each) => each.renderAt?.(place));
  const extra = (name: string): unknown => {
    const content = children.bySlot.get(name);
    return content ? html`<slot class="extra ${name}" .content=${content}></slot>` : nothing;
  };
  const trailing = [renderCommand(core), extra('bar-end'), extra('bar-action')];
  // Lit marks each place in a list with two comments, and most bars have nothing after the tabs.
  const hasTrailing = renderers.length || trailing.some((each) => each !== nothing);
  const hasContent = [...children.bySlot.keys()].some((slot) => slot.startsWith('bar-'));
  // The empty list takes the focus from the last tab, so it needs something to say.
  const isEmpty = !strip.tabs.length;
  const isTabList = !isEmpty && !host.navigation;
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
      role=${host.navigation ? 'navigation' : nothing}
      aria-label=${(host.navigation && name) || nothing}
      .ariaLabelledByElements=${host.navigation ? namers : null}
      ${handOut(view, 'bar')}
    >
      ${extra('bar-start')}
      <div class="viewport" ${handOut(view, 'viewport')}>
        <div
          part="tablist"
          role=${isEmpty ? 'group' : isTabList ? 'tablist' : nothing}
          aria-label=${isEmpty ? host.labels.noTabs : (isTabList && name) || nothing}
          .ariaLabelledByElements=${isTabList ? namers : null}
          aria-orientation=${isTabList && placement.isColumn ? 'vertical' : nothing}
          tabindex="-1"
          ${handOut(view, 'list')}
        >
          <div class="track" role="none" ${handOut(view, 'track')}>
            <div class="tabs" role="none" ${handOut(view, 'tabs')}>
              ${renderRuns(strip.runs)}${added('track')}
            </div>
            <div class="marker" aria-hidden="true" ${handOut(view, 'marker')}>
              <div part="indicator" ${handOut(view, 'indicator')}></div>
            </div>
          </div>
        </div>
        <button
          part="scroll-button"
          class="button back"
          tabindex="-1"
          aria-hidden="true"
          ${handOut(view, 'back')}
        ></button>
        <button
          part="scroll-button"
          class="button onward"
          tabindex="-1"
          aria-hidden="true"
          ${handOut(view, 'onward')}
        ></button>
      </div>
      ${hasTrailing ? [added('after-list'), trailing, added('end')] : nothing}
    </div>
  `;
}

function renderCommand({ extensions, strip, view }: Parts): unknown {
  const command = firstAnswer(extensions, (each) => each.command?.());
  view.commandButton = undefined;
  if (!command || strip.overflowing.length) return nothing;
  return html`<button
    part=${command.part}
    class="button"
    aria-haspopup="dialog"
    title=${command.label}
    aria-label=${command.label}
    @click=${command.run}
    ${handOut(view, 'commandButton')}
  >
    ${icon(command.icon)}
  </button>`;
}
