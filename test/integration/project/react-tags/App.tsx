import { useEffect, useRef, useState } from 'react';
import type {} from 'tab-host/types/react';

export function App() {
  const [tabs, setTabs] = useState(['Inbox', 'Drafts', 'Sent', 'Admin']);
  const [selected, setSelected] = useState('Drafts');
  const [alive, setAlive] = useState([selected]);
  const notes = useRef(0);

  // Only for server rendering: React attaches the listeners below at the render after hydration.
  const [, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);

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
      <tab-host
        label="Mail"
        max-panels={2}
        reorderable
        value={selected}
        ontab-select={(event) => event.detail.value === 'Admin' && event.preventDefault()}
        ontab-change={(event) => setSelected(event.detail.value)}
        ontab-attach={(event) => setAlive(event.detail.alive)}
        ontab-detach={(event) => setAlive(event.detail.alive)}
        ontab-reorder={(event) => setTabs(event.detail.order)}
        ontab-close={(event) => setTabs(tabs.filter((tab) => tab !== event.detail.value))}
      >
        {tabs.map((tab) => (
          <tab-item key={tab} value={tab} closable suppressHydrationWarning>
            {tab}
          </tab-item>
        ))}
        {[...tabs].sort().map((tab) => (
          <div key={tab} slot={tab} suppressHydrationWarning>
            {alive.includes(tab) && <textarea aria-label={tab} />}
          </div>
        ))}
      </tab-host>
    </main>
  );
}
