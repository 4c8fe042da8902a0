'use client';

import { useRouter } from 'next/navigation';
import { use } from 'react';
import { TabHost, TabItem, TabPanel } from 'tab-host/react';

const tabs = ['Profile', 'Team', 'Billing'];

export default function Account({ searchParams }: PageProps<'/account'>) {
  const router = useRouter();
  const query = use(searchParams);
  return (
    <TabHost
      label="Account"
      value={tabs.find((tab) => tab === query.tab) ?? tabs[0]}
      onTabChange={(event) => router.push(`?tab=${event.detail.value}`, { scroll: false })}
    >
      {tabs.map((tab) => (
        <TabItem key={tab} value={tab}>
          {tab}
        </TabItem>
      ))}
      {tabs.map((tab) => (
        <TabPanel key={tab} value={tab}>
          <textarea aria-label={tab} />
        </TabPanel>
      ))}
    </TabHost>
  );
}
