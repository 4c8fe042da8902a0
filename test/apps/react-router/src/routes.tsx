import { Link } from 'react-router';

export const routes = [
  { path: '/', element: <h1>Welcome</h1> },
  { path: '/account', element: <h1>Your account</h1> },
  { path: '/search', element: <h1>Search</h1> },
  { path: '/guide', element: <Link to="/guide/print">Print</Link> },
  {
    path: '/guide/print',
    element: (
      <>
        <h1 style={{ height: 3000 }}>The whole guide</h1>
        <input aria-label="Note" />
      </>
    ),
  },
];
