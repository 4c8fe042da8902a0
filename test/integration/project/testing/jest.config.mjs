const presets = [['@babel/preset-env', { targets: { node: 'current' } }]];

export default {
  testEnvironment: 'jsdom',
  setupFilesAfterEnv: ['./setup.js'],
  transformIgnorePatterns: ['/node_modules/(?!\\.pnpm/|tab-host/|@?lit[/-])'],
  transform: {
    '/node_modules/.+\\.js$': ['babel-jest', { presets }],
    '\\.[jt]sx?$': 'babel-jest',
  },
};
