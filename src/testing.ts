/**
 * For a test set-up file. jsdom and happy-dom have no layout, and Testing Library decides what is
 * visible from `getComputedStyle()` and an element's parents. The host hides panels and tabs
 * through the slots in its shadow root, so both are taught here to follow those slots.
 */

/** What hides its content inside a host: a panel's box, More's tabs, and a `bar-hidden` bar. */
const HIDING = '[hidden], .spare, .layout:not(.with-bar) [part=bar]';

/** Marks what is patched. Under Jest, happy-dom's classes outlive each test file's modules. */
const PATCHED = Symbol.for('tab-host/testing');

const isManual = (root?: Node | null): root is ShadowRoot =>
  (root as ShadowRoot | undefined)?.slotAssignment === 'manual';

/** Adds manual slot assignment. jsdom has none, and in happy-dom `assign()` never removes a node. */
function supportManualSlots(): void {
  if (PATCHED in HTMLSlotElement.prototype) return;
  const slotOf = new WeakMap<Node, HTMLSlotElement>();
  const nodesOf = new WeakMap<HTMLSlotElement, Node[]>();
  const { attachShadow } = Element.prototype as { attachShadow: Element['attachShadow'] };
  const { assignedNodes } = HTMLSlotElement.prototype as Pick<HTMLSlotElement, 'assignedNodes'>;

  Element.prototype.attachShadow = function (init) {
    const root = attachShadow.call(this, init);
    return Object.defineProperty(root, 'slotAssignment', { value: init.slotAssignment ?? 'named' });
  };

  Object.assign(HTMLSlotElement.prototype, {
    [PATCHED]: true,
    assign(...nodes) {
      for (const node of nodesOf.get(this) ?? [])
        if (slotOf.get(node) === this) slotOf.delete(node);
      for (const node of nodes) slotOf.set(node, this);
      nodesOf.set(this, nodes);
    },
    assignedNodes(options) {
      const root = this.getRootNode();
      if (!isManual(root)) return assignedNodes.call(this, options);
      return (nodesOf.get(this) ?? [])
        .filter((node) => slotOf.get(node) === this && node.parentNode === root.host)
        .flatMap((node) =>
          options?.flatten && node instanceof HTMLSlotElement ? node.assignedNodes(options) : node,
        );
    },
    assignedElements(options) {
      return this.assignedNodes(options).filter((node) => node instanceof Element);
    },
  } satisfies Partial<HTMLSlotElement> & { [PATCHED]: true } & ThisType<HTMLSlotElement>);

  Object.defineProperty(Element.prototype, 'assignedSlot', {
    configurable: true,
    get(this: Element): HTMLSlotElement | null {
      const root = this.parentElement?.shadowRoot;
      if (!root) return null;
      const slots = [...root.querySelectorAll('slot')];
      const isOwn = (slot: HTMLSlotElement): boolean =>
        root.slotAssignment === 'manual' ? slot === slotOf.get(this) : slot.name === this.slot;
      return slots.find(isOwn) ?? null;
    },
  });
}

/** Whether a host around `element` leaves it out of every slot, or slots it into a hidden box. */
function isHiddenByHost(element: Element): boolean {
  const { assignedSlot, parentElement, parentNode } = element;
  if (!assignedSlot && isManual(parentElement?.shadowRoot)) return true;
  if (isManual(element.getRootNode()) && element.matches(HIDING)) return true;
  const parent = assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;
  return !!parent && isHiddenByHost(parent);
}

/** A view of `style` with one property changed. happy-dom's own can't be written to. */
function override(style: CSSStyleDeclaration, name: string, text: string): CSSStyleDeclaration {
  return new Proxy(style, {
    get(_, key): unknown {
      if (key === name) return text;
      if (key === 'getPropertyValue') {
        return (asked: string) => (asked === name ? text : style.getPropertyValue(asked));
      }
      const value: unknown = Reflect.get(style, key);
      return typeof value === 'function' ? value.bind(style) : value;
    },
  });
}

/** Uses `visibility`, because the host takes `display: none` on a tab for the page's own rule. */
function reportHiddenContent(view: Pick<Window, 'getComputedStyle'>): void {
  if (PATCHED in view.getComputedStyle) return;
  const computedStyle = view.getComputedStyle.bind(view);
  view.getComputedStyle = Object.assign(
    (element: Element, pseudoElement?: string | null) => {
      // happy-dom takes a token that the host passes on to its shadow root for an endless cycle,
      // unless the host's own style has been computed first.
      const root = element.getRootNode();
      if (isManual(root)) computedStyle(root.host).getPropertyValue('display');
      const style = computedStyle(element, pseudoElement);
      if (isHiddenByHost(element)) return override(style, 'visibility', 'hidden');
      // jsdom hides every popover, and can't open one. More's is only rendered while it is open.
      const isMenu = isManual(root) && element.matches('[part=menu]');
      return isMenu ? override(style, 'display', 'block') : style;
    },
    { [PATCHED]: true },
  );
}

// One set-up file may also serve tests that run in plain Node or in a real browser.
const isSimulatedDom =
  typeof HTMLSlotElement !== 'undefined' && !String(HTMLSlotElement).includes('[native code]');

if (isSimulatedDom) {
  supportManualSlots();
  reportHiddenContent(window);
  // Under Vitest, the global object and the document's window can be two objects.
  if (document.defaultView) reportHiddenContent(document.defaultView);
}

export {};
