'use client';

import Link from 'next/link';
import { useSelectedLayoutSegment } from 'next/navigation';
import type { ReactNode } from 'react';
import { TabHost, TabItem } from 'tab-host/react';

export function MainTabs({ children }: { children: ReactNode }) {
  return (
    <TabHost navigation label="Main" value={useSelectedLayoutSegment() ?? 'home'}>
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
