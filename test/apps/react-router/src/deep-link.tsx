import { Link, Navigate, useRoutes } from 'react-router';
import { TabHost, TabItem, TabPanel, useTab } from 'tab-host/react';

const routes = [
  { path: '/', element: <Navigate to="/settings/profile" replace /> },
  { path: 'billing', element: <h1>Billing</h1> },
  { path: 'profile', element: <h1>Profile</h1> },
];

const Screen = () => useRoutes(routes, useTab().url);

/** `value` shows the panel before the routing code has loaded, and the tab's own link redirects. */
export function DeepLink() {
  const Panel = 'hasPanels' in window ? TabPanel : 'section';
  return (
    <TabHost navigation label="Main" value="settings">
      <TabItem value="home">
        <Link to="/">Home</Link>
      </TabItem>
      <TabItem value="settings">
        <Link to="/settings">Settings</Link>
      </TabItem>
      <Panel value="settings" slot="settings">
        <Screen />
      </Panel>
    </TabHost>
  );
}
