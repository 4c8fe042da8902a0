import { TabHost, TabItem, TabPanel } from 'tab-host/react';

/** The host can't see into this component. */
function Items() {
  return (
    <>
      <TabItem value="off" disabled>
        Off
      </TabItem>
      <TabItem value="gone" hidden>
        Gone
      </TabItem>
      <TabItem keepAlive closable={false} hidden={false}>
        <i slot="icon">+</i> <b>First</b>
      </TabItem>
      <TabItem value={2}>Second</TabItem>
    </>
  );
}

export function App() {
  return (
    <TabHost className="wide" maxPanels={3} urlParam="tab" barHidden={false} swipe>
      <Items />
      {['off', 'gone', 2, 'First'].map((value) => (
        <TabPanel key={value} value={value}>
          <input name={`${value}`} />
        </TabPanel>
      ))}
    </TabHost>
  );
}
