import { createApp, h } from 'vue';
import { createRouter, createWebHashHistory, createWebHistory, RouterLink } from 'vue-router';
import App from './App.vue';

const heading = (text) => ({ render: () => h('h1', text) });

const router = createRouter({
  history: window.hasHash ? createWebHashHistory() : createWebHistory(window.basePath),
  scrollBehavior: (to, from, saved) => saved ?? { top: 0 },
  routes: [
    { path: '/', component: heading('Welcome') },
    { path: '/account', component: heading('Your account') },
    { path: '/search', component: heading('Search') },
    {
      path: '/guide',
      component: { render: () => h(RouterLink, { to: '/guide/print' }, () => 'Print') },
    },
    { path: '/guide/print', component: () => import('./pages/Print.vue') },
    { path: '/guide/old', redirect: '/account' },
  ],
});

createApp(App).use(router).mount('#app');
