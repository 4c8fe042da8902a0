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
import { useMark } from './use-mark.js';

type Props = HTMLAttributes<Element> & { href?: unknown; to?: unknown };

/** The host writes roles and states on panels and links, possibly before React hydrates them. */
const TOLERANT = { suppressHydrationWarning: true };

function Slotted({ element }: { element: ReactElement<Props> }): ReactElement {
  return cloneElement(element, { ...TOLERANT, ...useMark(element.props.slot ?? '') });
}

/** Marks each plain `<section slot>` as a `TabPanel` marks itself. */
export const adoptPanels = (children: ReactNode): ReactNode =>
  Children.map(children, (child) => {
    if (!isValidElement<Props>(child)) return child;
    if (child.type === Fragment) return cloneElement(child, {}, adoptPanels(child.props.children));
    const isSlotted = typeof child.type === 'string' && child.props.slot;
    return isSlotted ? createElement(Slotted, { element: child }) : child;
  });

/** A router's link component passes the prop on to its `<a>`. */
export const adoptLinks = (label: ReactNode): ReactNode =>
  Children.map(label, (child) =>
    isValidElement<Props>(child) && (child.props.href ?? child.props.to)
      ? cloneElement(child, TOLERANT)
      : child,
  );
