export default defineNuxtConfig({
  css: ['tab-host/cloak.css'],
  vue: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('tab-') } },
});
