import type { ReactNode } from 'react';
import 'tab-host/cloak.css';
import { MainTabs } from './main-tabs';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <MainTabs>{children}</MainTabs>
      </body>
    </html>
  );
}
