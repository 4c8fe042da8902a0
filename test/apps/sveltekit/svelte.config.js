import adapter from '@sveltejs/adapter-node';

const { BASE_PATH: base = '', HAS_HASH } = process.env;

export default {
  kit: { adapter: adapter(), paths: { base }, router: { type: HAS_HASH ? 'hash' : 'pathname' } },
};
