import {
  createElement,
  forwardRef,
  useContext,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactElement,
} from 'react';
import type { TabHost as TabHostElement } from '../host/tab-host.js';
import type { TabLabels } from '../model/labels.js';
import { AlivePanels, AlivePanelsContext } from './alive-panels.js';
import { toElementProps } from './element-props.js';
import { adoptPanels } from './plain-children.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useControlledValue } from './use-controlled-value.js';
import { useEvents, type EventProps } from './use-events.js';
import { useHostOnce } from './use-host-once.js';
import { useMissedChange } from './use-missed-change.js';
import { useProperty } from './use-property.js';
import { PlaceContext } from './use-tab.js';

const ATTRIBUTES = {
  label: 'label',
  maxPanels: 'max-panels',
  activation: 'activation',
  placement: 'placement',
  scroller: 'scroller',
  justify: 'justify',
  indicator: 'indicator',
  transition: 'transition',
  overflow: 'overflow',
  maxTabs: 'max-tabs',
  reorderable: 'reorderable',
  customizable: 'customizable',
  persist: 'persist',
  urlParam: 'url-param',
  navigation: 'navigation',
  remember: 'remember',
  sync: 'sync',
  sticky: 'sticky',
  minimize: 'minimize',
  print: 'print',
  swipe: 'swipe',
  haptics: 'haptics',
  barHidden: 'bar-hidden',
} as const;

export interface TabHostProps
  extends
    HTMLAttributes<TabHostElement>,
    Partial<Pick<TabHostElement, keyof typeof ATTRIBUTES>>,
    EventProps {
  /** The selected tab. With `onTabChange`, a switch is undone unless you update this prop. */
  value?: string | number;
  /** The tab to start on, where there is no `value`. */
  defaultValue?: string | number;
  /** Values in display order. Applied whenever its content changes. */
  order?: readonly string[];
  /** The values that the user has hidden. Applied whenever its content changes. */
  hiddenTabs?: readonly string[];
  /** Any of the strings that the elements show or announce. */
  labels?: Partial<TabLabels>;
}

/** `<tab-host>`, with camelCase props and an `onTab…` prop for each event. */
export const TabHost = forwardRef<TabHostElement, TabHostProps>(function TabHost(
  { value, defaultValue, order, hiddenTabs, labels, children, ...props },
  forwardedRef,
): ReactElement {
  const ref = useRef<TabHostElement>(null);
  const [firstDefault] = useState(defaultValue);
  const statedValue = `${value ?? firstDefault ?? ''}`;
  const [panels] = useState(() => new AlivePanels(statedValue, !props.navigation));
  const outer = useContext(PlaceContext);
  const outlet = useMemo(() => ({ panels, slot: '', outer }), [panels, outer]);
  const [, setMounted] = useState(false);

  useImperativeHandle(forwardedRef, () => ref.current as TabHostElement, []);
  const otherProps = useEvents(ref, props);
  useProperty(ref, 'order', order);
  useProperty(ref, 'hiddenTabs', hiddenTabs);
  useProperty(ref, 'labels', labels);
  useControlledValue(ref, props.onTabChange && value);
  useMissedChange(ref, panels);
  useHostOnce(ref, (host) => {
    // Render again so that the panels subscribe now, and the first one mounts before the paint.
    setMounted(true);
    panels.follow(host);
  });
  // Read after every commit: the host fires no event for a new `value` whose panel is attached.
  useCommitEffect(() => panels.read(ref.current as TabHostElement));

  return createElement(
    AlivePanelsContext.Provider,
    { value: panels },
    createElement(
      'tab-host',
      {
        ...toElementProps(otherProps, ATTRIBUTES),
        value: statedValue || undefined,
        ref,
      },
      createElement(PlaceContext.Provider, { value: outlet }, adoptPanels(children)),
    ),
  );
});
