'use client';

import Link from 'next/link';
import { useRouter, useSelectedLayoutSegment } from 'next/navigation';
import type { ReactNode } from 'react';
import { TabHost, TabItem } from 'tab-host/react';

export function MainTabs({ children }: { children: ReactNode }) {
  const router = useRouter();
  return (
    <TabHost
      navigation
      remember
      label="Main"
      placement="bottom"
      value={useSelectedLayoutSegment() ?? 'home'}
      onTabNavigate={(event) => {
        event.preventDefault();
        // `url` has any `basePath` already, and Next adds none to a full URL.
        router.push(location.origin + event.detail.url);
      }}
    >
      <TabItem value="home">
        <Link href="/">Home</Link>
      </TabItem>
      <TabItem value="account">
        <Link href="/account">Account</Link>
      </TabItem>
      <TabItem value="guide">
        <Link href="/guide">Guide</Link>
      </TabItem>
      <main>{children}</main>
    </TabHost>
  );
}
