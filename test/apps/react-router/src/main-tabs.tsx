import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { TabHost, TabItem } from 'tab-host/react';
import { useRouteOf } from './use-route-of';

export function MainTabs({ children }: { children: ReactNode }) {
  const navigate = useNavigate();
  const routeOf = useRouteOf();
  return (
    <TabHost
      navigation
      remember
      label="Main"
      placement="bottom"
      onTabNavigate={(event) => {
        event.preventDefault();
        navigate(routeOf(event.detail.url));
      }}
    >
      <TabItem value="home">
        <Link to="/">Home</Link>
      </TabItem>
      <TabItem value="account">
        <Link to="/account">Account</Link>
      </TabItem>
      <TabItem value="guide" match="/search">
        <Link to="/guide">Guide</Link>
      </TabItem>
      {children}
    </TabHost>
  );
}
