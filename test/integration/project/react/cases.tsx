// Lets a test render three tabs with any props, and see what their panels measured.
import { createRef, StrictMode, startTransition, useLayoutEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import type { TabHost as TabHostElement } from 'tab-host';
import { TabHost, TabItem, TabPanel, type TabHostProps } from 'tab-host/react';

const widths: Record<string, number> = {};
const ref = createRef<TabHostElement>();

function Measured({ name }: { name: string }) {
  const box = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => void (widths[name] ??= box.current!.offsetWidth), [name]);
  return <p ref={box}>{name}</p>;
}

function Tabs({
  hiddenItem,
  preloaded,
  ...props
}: TabHostProps & { hiddenItem?: string; preloaded?: string }) {
  return (
    <TabHost ref={ref} style={{ width: 500 }} {...props}>
      {['A', 'B', 'C'].flatMap((name) => [
        <TabItem key={name} hidden={name === hiddenItem} preload={name === preloaded}>
          {name}
        </TabItem>,
        <TabPanel key={`${name} panel`} value={name}>
          <Measured name={name} />
        </TabPanel>,
      ])}
    </TabHost>
  );
}

function InTransition() {
  const [value, setValue] = useState('A');
  return (
    <Tabs
      id={value}
      value={value}
      onTabChange={({ detail }) => startTransition(() => setValue(detail.value))}
    />
  );
}

const root = createRoot(document.querySelector('#app')!);
Object.assign(window, {
  widths,
  ref,
  show: (props: TabHostProps) =>
    root.render(
      <StrictMode>
        <Tabs {...props} />
      </StrictMode>,
    ),
  showInTransition: () => root.render(<InTransition />),
});
