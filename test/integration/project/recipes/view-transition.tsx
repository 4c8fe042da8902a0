import { startTransition, useState, ViewTransition } from 'react';
import { createRoot } from 'react-dom/client';
import { TabHost, TabItem, TabPanel } from 'tab-host/react';

function Album() {
  const [value, setValue] = useState('Grid');
  return (
    <ViewTransition>
      <TabHost
        label="Album"
        value={value}
        onTabSelect={(event) => {
          event.preventDefault();
          startTransition(() => setValue(event.detail.value));
        }}
      >
        <TabItem>Grid</TabItem>
        <TabItem>Photo</TabItem>
        <TabPanel value="Grid">Twelve photos.</TabPanel>
        <TabPanel value="Photo">The harbour at dawn.</TabPanel>
      </TabHost>
    </ViewTransition>
  );
}

createRoot(document.getElementById('app')!).render(<Album />);
