import { hydrate, mount } from 'svelte';
import App from './App.svelte';

const target = document.querySelector('#app');
(target.hasChildNodes() ? hydrate : mount)(App, { target });
document.body.toggleAttribute('data-mounted', true);
