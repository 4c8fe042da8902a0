import { lazy, Suspense, type ReactNode } from 'react';
import { TabHost, TabItem, TabPanel } from 'tab-host/react';

const Late = lazy(async () => {
  await new Promise((resolve) => setTimeout(resolve));
  return { default: ({ children }: { children: ReactNode }) => children };
});

export function App() {
  return (
    <TabHost defaultValue="Plain">
      <TabItem>First</TabItem>
      <TabItem>Plain</TabItem>
      <Suspense>
        <Late>
          <TabItem>Streamed</TabItem>
        </Late>
      </Suspense>
      <section slot="First">The first panel</section>
      <>
        <section slot="Plain">A plain panel</section>
      </>
      <TabPanel value="Streamed">A late tab's panel</TabPanel>
    </TabHost>
  );
}
