import {
  Link,
  RouterProvider,
  createRootRoute,
  createRoute,
  createRouter,
} from '@tanstack/react-router';
import { createRoot } from 'react-dom/client';
import { Page } from './Page.jsx';

function renderLink(to) {
  const [name, hash] = to.split('#');
  return <Link key={to} to="/$name" params={{ name }} hash={hash} />;
}

const root = createRootRoute();
const page = createRoute({
  getParentRoute: () => root,
  path: '$name',
  component: () => <Page name={page.useParams().name} renderLink={renderLink} />,
});
const router = createRouter({ routeTree: root.addChildren([page]), scrollRestoration: true });
createRoot(document.querySelector('#app')).render(<RouterProvider router={router} />);
