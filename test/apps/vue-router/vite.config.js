import vue from '@vitejs/plugin-vue';

const compilerOptions = { isCustomElement: (tag) => tag.startsWith('tab-') };

export default {
  plugins: [vue({ template: { compilerOptions } })],
  preview: { host: process.env.HOST, port: Number(process.env.PORT) },
};
