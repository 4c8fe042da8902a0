import { useRef, useState } from 'react';
import { TabHost, TabItem, TabPanel } from 'tab-host/react';

export function App() {
  const [tabs, setTabs] = useState(['Inbox', 'Drafts', 'Sent', 'Admin']);
  const [selected, setSelected] = useState('Drafts');
  const notes = useRef(0);

  function add() {
    const name = `Note ${++notes.current}`;
    setTabs([...tabs, name]);
    setSelected(name);
  }

  return (
    <main>
      <button onClick={() => setSelected('Inbox')}>Home</button>
      <button onClick={add}>Add</button>
      <output>{`${selected} of ${tabs.join()}`}</output>
      <TabHost
        label="Mail"
        maxPanels={2}
        reorderable
        value={selected}
        onTabSelect={(event) => event.detail.value === 'Admin' && event.preventDefault()}
        onTabChange={(event) => setSelected(event.detail.value)}
        onTabReorder={(event) => setTabs(event.detail.order)}
        onTabClose={(event) => setTabs(tabs.filter((tab) => tab !== event.detail.value))}
      >
        {tabs.map((tab) => (
          <TabItem key={tab} value={tab} closable>
            {tab}
          </TabItem>
        ))}
        {[...tabs].sort().map((tab) => (
          <TabPanel key={tab} value={tab}>
            <textarea aria-label={tab} />
          </TabPanel>
        ))}
      </TabHost>
    </main>
  );
}
