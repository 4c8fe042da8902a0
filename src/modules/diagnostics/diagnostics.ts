import { isPanelOnly, MAX_TABS } from '../../core/children/children.js';
import type { Core } from '../../core/core.js';
import { unclobbered } from '../../dom/unclobbered.js';
import { warn } from '../../dom/warn.js';
import { labelText, linkIn } from '../../item/content.js';
import { nearMatch } from './near-match.js';
import { checkSharedWrappers } from './shared-wrappers.js';

/** Children that need no `slot`: they are invisible anyway, or may turn out to hold tabs. */
const NEEDS_NO_SLOT = `script, style, link, meta, noscript, input[type=hidden], [hidden], template[id],
  slot, p:empty, :not(:defined)`;

/** Names the mistakes in a host's markup that would otherwise pass in silence. */
export default class Diagnostics {
  readonly #core: Core;

  constructor(core: Core) {
    this.#core = core;
  }

  reportSharedWrappers(): void {
    checkSharedWrappers(this.#core);
  }

  report(): void {
    const { children, mode, tabs } = this.#core;
    for (const item of children.nameless) warn(item, 'A tab needs a value or label text.');
    // With no tabs, or with more than the limit, every panel would be reported. That wouldn't help.
    if (!tabs.all.length || tabs.all.length >= MAX_TABS) return;
    this.#checkValue();
    for (const [slot, elements] of children.bySlot) {
      if (slot) this.#checkSlot(slot);
      else if (!mode.outlet) this.#checkUnslotted(elements);
    }
    this.#checkItems();
  }

  /**
   * A `value` may name a tab that comes later. So warn only if it nearly matches an existing tab.
   */
  #checkValue(): void {
    const { host, selection, tabs } = this.#core;
    const near = !selection.selected && nearMatch(selection.value, tabs.byValue.keys());
    if (near) warn(host, `value="${selection.value}" names no tab. ${hint(near)}`);
  }

  #checkSlot(slot: string): void {
    const { host, tabs } = this.#core;
    if (!isPanelOnly(slot) || tabs.byValue.has(slot)) return;
    const near = nearMatch(slot, tabs.byValue.keys());
    warn(host, `A panel's slot="${slot}" names no tab.${near ? ` ${hint(near)}` : ''}`);
  }

  #checkUnslotted(elements: readonly Element[]): void {
    const { host } = this.#core;
    const panel = elements.find((each) => !unclobbered(each).matches(NEEDS_NO_SLOT));
    if (!panel) return;
    warn(
      host,
      `A <${panel.localName}> has no slot, so it never shows. Set slot to its tab's value.`,
    );
  }

  #checkItems(): void {
    const { host, tabs } = this.#core;
    const marked = tabs.all.find(({ item }) => item.hasAttribute('selected'));
    if (marked) {
      warn(host, `selected on a tab is ignored. Set value="${marked.value}" on the host instead.`);
    }
    const linked = tabs.all.find(({ item }) => {
      const link = linkIn(item);
      return link?.href && labelText(link) === labelText(item);
    });
    if (linked && !this.#core.mode.followsUrl) {
      warn(host, `The tab "${linked.value}" is a link. Add the navigation attribute to the host.`);
    }
  }
}

const hint = (near: string): string =>
  `Did you mean "${near}"? Case, spaces and Unicode composition must match.`;
