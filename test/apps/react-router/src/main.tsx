import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Outlet, redirect, ScrollRestoration } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { MainTabs } from './main-tabs';
import { Message } from './message';
import { routes } from './routes';
import { Stacks } from './stacks';

const withOutlet = {
  element: (
    <MainTabs>
      <main>
        <Outlet />
      </main>
    </MainTabs>
  ),
  children: routes,
};
const withPanels = { path: '*', element: <Stacks /> };

const router = createBrowserRouter([
  {
    element: (
      <>
        <Outlet />
        <ScrollRestoration />
      </>
    ),
    children: [
      'hasPanels' in window ? withPanels : withOutlet,
      { path: '/guide/old', loader: () => redirect('/account') },
      { path: '/message/:id', element: <Message /> },
    ],
  },
]);

createRoot(document.querySelector('#app')!).render(<RouterProvider router={router} />);
