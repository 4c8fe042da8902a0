// Holds the CSS, in style sheets and in components, to the browsers in `.browserslistrc`.
import browserslist from 'browserslist';

/** Newer than those browsers, and used where being ignored does no harm. */
const OPTIONAL = [
  // Only speed up long bars.
  'properties.content-visibility',
  'properties.contain-intrinsic-size',
  // Each engine hides a scrollbar by one of these.
  'properties.scrollbar-width',
  'selectors.-webkit-scrollbar',
  // Only phones need these.
  'properties.-webkit-tap-highlight-color',
  'properties.-webkit-touch-callout',
  // Turns off scroll anchoring, which Safari doesn't do.
  'properties.overflow-anchor',
  // Without it, a count at a label's corner is clipped.
  'properties.overflow-clip-margin',
  // Every supported browser has these. In older ones they cost only some spacing, or a divider's side.
  'selectors.has',
  'selectors.dir',
];

const compatibleWith = (env) => ({
  'plugin/browser-compat': [
    true,
    {
      browserslist: browserslist(undefined, { env }),
      allow: { features: OPTIONAL, partialImplementation: true },
    },
  ],
  // The plug-in doesn't know style queries, which Firefox has only from 151.
  'at-rule-disallowed-list': env === 'usable' ? ['container'] : null,
});

export default {
  plugins: ['stylelint-browser-compat'],
  rules: compatibleWith('usable'),
  overrides: [
    { files: ['**/*.ts'], customSyntax: 'postcss-lit' },
    { files: ['src/styles/cloak/*.css'], rules: compatibleWith('supported') },
  ],
};
