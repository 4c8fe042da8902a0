// A controlled host that the test can hide, with a panel whose code the test delivers.
import * as React from 'react';
import { createRoot } from 'react-dom/client';
import { TabHost, TabItem, TabPanel } from 'tab-host/react';

const { Fragment, lazy, StrictMode, Suspense, useState } = React;
const Chart = lazy(async () => {
  await new Promise((deliver) => Object.assign(window, { deliver }));
  return { default: () => <p>A chart</p> };
});
const Endless = lazy(() => new Promise<never>(() => {}));

function App() {
  const [value, setValue] = useState('A');
  const [hider, hide] = useState('');
  Object.assign(window, { hide });
  // React 18 has no Activity.
  const Activity = React['Activity' as string] ?? Fragment;
  const mode = hider === 'Activity' ? 'hidden' : 'visible';
  return (
    <>
      <output>{value}</output>
      <Activity {...(Activity === Fragment ? {} : { mode })}>
        <Suspense fallback="Loading">
          <TabHost
            urlParam="tab"
            value={value}
            onTabChange={({ detail }) => setValue(detail.value)}
          >
            <TabItem>A</TabItem>
            <TabItem>B</TabItem>
            <TabItem>Lazy</TabItem>
            <TabPanel value="A">Panel A</TabPanel>
            <TabPanel value="B">Panel B</TabPanel>
            <TabPanel value="Lazy">
              <Chart />
            </TabPanel>
          </TabHost>
          {hider === 'Suspense' && <Endless />}
        </Suspense>
      </Activity>
    </>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
