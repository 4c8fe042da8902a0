import { useLocation, useRoutes } from 'react-router';
import { TabPanel, useTab } from 'tab-host/react';
import { MainTabs } from './main-tabs';
import { routes } from './routes';
import { useRouteOf } from './use-route-of';

function Screen() {
  const { host, url } = useTab();
  const [routeOf, location] = [useRouteOf(), useLocation()];
  // On a server and during hydration there is no host yet, and `url` is only the tab's link.
  return useRoutes(routes, host && url ? routeOf(url) : location);
}

export const Stacks = () => (
  <MainTabs>
    {['home', 'account', 'guide'].map((value) => (
      <TabPanel key={value} value={value}>
        <Screen />
      </TabPanel>
    ))}
  </MainTabs>
);
