import { createRef } from 'react';
import type { TabHost as TabHostElement } from 'tab-host';
import { TabHost, TabItem, TabPanel } from 'tab-host/react';

export const right = <TabHost ref={createRef<TabHostElement>()} labels={{ more: 'Mehr' }} />;
export const held = (
  <TabHost
    navigation
    sticky
    minimize
    sync="os"
    print="all"
    onTabSelect={(event) => event.waitUntil(Promise.resolve(false))}
  >
    <TabItem preload />
  </TabHost>
);
// @ts-expect-error a misspelled keyword
export const keyword = <TabHost placement="botom" />;
// @ts-expect-error another event's detail
export const detail = <TabHost onTabClose={(event) => event.detail.order} />;
// @ts-expect-error not a flag
export const flag = <TabItem keepAlive="yes" />;
// @ts-expect-error no value
export const panel = <TabPanel />;
