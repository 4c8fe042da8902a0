import {
  Children,
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import { isPanelOnly } from '../core/children/children.js';
import { useSelectedAttribute } from './use-selected-attribute.js';
import { usePanelContent } from './use-tab.js';

type Props = HTMLAttributes<Element> & { href?: unknown; to?: unknown };

/** The host writes roles and states on panels and links, possibly before React hydrates them. */
const IGNORE_ADDED_ATTRIBUTES = { suppressHydrationWarning: true };

function Slotted({ element }: { element: ReactElement<Props> }): ReactElement {
  const { slot = '' } = element.props;
  const marked = cloneElement(element, {
    ...IGNORE_ADDED_ATTRIBUTES,
    ...useSelectedAttribute(slot),
  });
  return usePanelContent(isPanelOnly(slot) ? slot : '', marked);
}

/** Gives each plain `<section slot>` what a `TabPanel` has: `data-selected`, and `useTab()`. */
export const adoptPanels = (children: ReactNode): ReactNode =>
  Children.map(children, (child) => {
    if (!isValidElement<Props>(child)) return child;
    if (child.type === Fragment) return cloneElement(child, {}, adoptPanels(child.props.children));
    const isSlotted = typeof child.type === 'string' && child.props.slot;
    return isSlotted ? createElement(Slotted, { element: child }) : child;
  });

/** The address of the link in a tab's label, if its props give one as text. */
export const addressIn = (label: ReactNode): string | undefined =>
  Children.toArray(label)
    .map((child) => isValidElement<Props>(child) && (child.props.href ?? child.props.to))
    .find((address) => typeof address === 'string');

/** Turns off hydration warnings for a label's link. A router's link passes that on to its `<a>`. */
export const adoptLinks = (label: ReactNode): ReactNode =>
  Children.map(label, (child) =>
    isValidElement<Props>(child) && (child.props.href ?? child.props.to)
      ? cloneElement(child, IGNORE_ADDED_ATTRIBUTES)
      : child,
  );
