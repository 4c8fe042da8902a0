// The tabs need no script. These elements are panel content, built when their template is stamped.
import '../shared/drawn-landscape.js';
import './habit-list.js';
import './month-grid.js';
import './sunset-film.js';
import './week-chart.js';
