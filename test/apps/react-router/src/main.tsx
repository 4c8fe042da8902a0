import { createRoot } from 'react-dom/client';
import {
  createBrowserRouter,
  createHashRouter,
  Outlet,
  redirect,
  ScrollRestoration,
} from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { DeepLink } from './deep-link';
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

const createRouter = 'hasHash' in window ? createHashRouter : createBrowserRouter;
const basename = Reflect.get(window, 'basePath');

const router = createRouter(
  [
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
        { path: '/settings/*', element: <DeepLink /> },
      ],
    },
  ],
  { basename },
);

createRoot(document.querySelector('#app')!).render(<RouterProvider router={router} />);
