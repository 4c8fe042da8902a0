// The tabs need no script. These elements are panel content, built when their template is stamped.
import '../shared/drawn-landscape.js';
import './month-grid.js';
import './week-chart.js';
