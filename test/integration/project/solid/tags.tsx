import 'tab-host/types/solid';

export const right = (
  <tab-host
    placement="bottom"
    max-tabs="4"
    prop:hiddenTabs={['a']}
    on:tab-change={(event) => event.detail.previous}
  >
    <tab-item keep-alive badge={3} class="wide" />
  </tab-host>
);
// @ts-expect-error a misspelled keyword
export const keyword = <tab-host placement="botom" />;
// @ts-expect-error another event's detail
export const detail = <tab-host on:tab-close={(event) => event.detail.order} />;
