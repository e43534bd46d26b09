import { createRoot } from 'react-dom/client';
import { Link, ScrollRestoration, createBrowserRouter, useParams } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { Page } from './Page.jsx';

function Route() {
  return (
    <>
      <Page name={useParams().name} renderLink={(to) => <Link key={to} to={`/${to}`} />} />
      <ScrollRestoration />
    </>
  );
}

const router = createBrowserRouter([{ path: '/:name', Component: Route }]);
createRoot(document.querySelector('#app')).render(<RouterProvider router={router} />);
