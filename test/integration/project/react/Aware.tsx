// Content that reports its tab, in every kind of place, under a tab that can be renamed.
import { useState } from 'react';
import { TabHost, TabItem, TabPanel, useTab } from 'tab-host/react';

function Report({ id }: { id: string }) {
  const { value, showing, item, url } = useTab();
  return <output id={id}>{[value, showing, item?.value, url].join()}</output>;
}

export function App() {
  const [name, setName] = useState('a');
  return (
    <TabHost navigation value="home">
      <TabItem value="home">
        <a href="#home">Home</a>
      </TabItem>
      <main>
        <Report id="outlet" />
        <button onClick={() => setName('z')}>Rename</button>
        <TabHost print="all">
          <TabItem value={name}>First</TabItem>
          <TabItem value="b">Second</TabItem>
          <TabItem value="c">Third</TabItem>
          <TabPanel value={name}>
            <input aria-label="Draft" />
            <TabHost>
              <TabItem>x</TabItem>
              <TabPanel value="x">
                <Report id="nested" />
              </TabPanel>
            </TabHost>
          </TabPanel>
          <section slot="b">
            <Report id="plain" />
          </section>
          <TabPanel value="c">
            <TabHost>
              <TabItem>y</TabItem>
              <TabPanel value="y">
                <p>Unvisited</p>
              </TabPanel>
            </TabHost>
          </TabPanel>
        </TabHost>
      </main>
    </TabHost>
  );
}
