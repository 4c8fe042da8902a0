import { useRoutes } from 'react-router';
import { TabPanel, useTab } from 'tab-host/react';
import { MainTabs } from './main-tabs';
import { routes } from './routes';

const Screen = () => useRoutes(routes, useTab().url);

export const Stacks = () => (
  <MainTabs>
    {['home', 'account', 'guide'].map((value) => (
      <TabPanel key={value} value={value}>
        <Screen />
      </TabPanel>
    ))}
  </MainTabs>
);
