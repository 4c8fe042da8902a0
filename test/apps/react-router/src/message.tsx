import { Link, useParams } from 'react-router';
import { TabHost, TabItem } from 'tab-host/react';

/** A controlled `value` that stays the same from one unmatched route to the next. */
export function Message() {
  const id = Number(useParams().id);
  return (
    <TabHost navigation label="Main" value="inbox" onTabChange={() => {}}>
      <TabItem value="home">
        <Link to="/">Home</Link>
      </TabItem>
      <TabItem value="inbox">
        <Link to="/inbox">Inbox</Link>
      </TabItem>
      <Link to={`/message/${id + 1}`}>Next</Link>
    </TabHost>
  );
}
