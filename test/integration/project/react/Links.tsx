import { TabHost, TabItem } from 'tab-host/react';

export function App() {
  return (
    <TabHost navigation label="Main">
      <TabItem value="home">
        <a href="/">Home</a>
      </TabItem>
      <TabItem value="pages">
        <a href="/pages">Pages</a>
      </TabItem>
      <main>The outlet</main>
    </TabHost>
  );
}
