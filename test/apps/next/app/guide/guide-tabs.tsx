import { TabHost, TabItem, TabPanel } from 'tab-host/react';

export function GuideTabs() {
  return (
    <TabHost label="Guide" urlParam="tab" persist="guide">
      <TabItem>Install</TabItem>
      <TabItem>Use</TabItem>
      <TabItem>About</TabItem>
      <TabPanel value="Install">
        <textarea aria-label="Install" />
      </TabPanel>
      <TabPanel value="Use">
        <textarea aria-label="Use" />
      </TabPanel>
      <section slot="About">
        <h2 id="licence">Licence</h2>
      </section>
    </TabHost>
  );
}
