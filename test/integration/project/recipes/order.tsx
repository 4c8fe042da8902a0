import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { TabHost, TabItem } from 'tab-host/react';

function Fruit() {
  const [order, setOrder] = useState(['Pears', 'Apples', 'Figs']);
  return (
    <>
      <TabHost
        label="Fruit"
        reorderable
        order={order}
        onTabReorder={(event) => setOrder(event.detail.order)}
      >
        <TabItem>Apples</TabItem>
        <TabItem>Figs</TabItem>
        <TabItem>Pears</TabItem>
      </TabHost>
      <p>
        <button onClick={() => setOrder([...order].sort())}>Sort</button> {order.join(', ')}
      </p>
    </>
  );
}

createRoot(document.getElementById('app')!).render(<Fruit />);
