import {
  Children,
  createElement,
  forwardRef,
  isValidElement,
  useContext,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { TabItem as TabItemElement } from '../item/tab-item.js';
import { AlivePanelsContext } from './alive-panels.js';
import { toElementProps } from './element-props.js';
import { addressIn, adoptLinks } from './plain-children.js';
import { useSelectedAttribute } from './use-selected-attribute.js';

const ATTRIBUTES = {
  disabled: 'disabled',
  keepAlive: 'keep-alive',
  preload: 'preload',
  fixed: 'fixed',
  closable: 'closable',
  badge: 'badge',
  section: 'section',
  match: 'match',
} as const;

export interface TabItemProps
  extends HTMLAttributes<TabItemElement>, Partial<Pick<TabItemElement, keyof typeof ATTRIBUTES>> {
  /** The tab's identity. Defaults to its trimmed label text. */
  value?: string | number;
}

/** `<tab-item>`, with camelCase props. */
export const TabItem = forwardRef<TabItemElement, TabItemProps>(
  function TabItem(props, ref): ReactElement {
    const panels = useContext(AlivePanelsContext);
    const value = `${props.value ?? ''}` || textOf(props.children).trim();
    if (!props.disabled && !props.hidden) panels?.offerAsFirst(value);
    const address = addressIn(props.children);
    if (address) panels?.links.set(value, address);
    return createElement(
      'tab-item',
      { ...toElementProps(props, ATTRIBUTES), ...useSelectedAttribute(value), ref },
      adoptLinks(props.children),
    );
  },
);

/** The label's text, as far as it can be read without rendering it. */
function textOf(label: ReactNode): string {
  const texts = Children.toArray(label).map((node) => {
    if (isValidElement<HTMLAttributes<Element>>(node)) {
      return node.props.slot ? '' : textOf(node.props.children);
    }
    return typeof node === 'object' ? '' : node;
  });
  return texts.join('');
}
