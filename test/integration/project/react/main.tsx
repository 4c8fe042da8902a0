import { StrictMode, useEffect } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
// Each test points this name at the app that it wants.
import { App } from 'app';

function Root() {
  useEffect(() => void document.body.toggleAttribute('data-mounted', true), []);
  return <App />;
}

const container = document.querySelector('#app')!;
const root = (
  <StrictMode>
    <Root />
  </StrictMode>
);
if (container.hasChildNodes()) hydrateRoot(container, root);
else createRoot(container).render(root);
