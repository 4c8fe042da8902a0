import 'tab-host/types/react';

export const right = <tab-host placement="bottom" max-tabs="4" value={1} hiddenTabs={['a']} />;
// @ts-expect-error a misspelled keyword
export const keyword = <tab-host placement="botom" />;
// @ts-expect-error another event's detail
export const detail = <tab-host ontab-close={(event) => event.detail.order} />;
// @ts-expect-error not a flag
export const flag = <tab-item keep-alive="yes" />;
