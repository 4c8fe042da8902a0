export default {
  esbuild: { jsx: 'automatic' },
  preview: { host: process.env.HOST, port: Number(process.env.PORT) },
};
