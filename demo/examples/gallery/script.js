// Swiping and sliding need no script. This only draws the pictures.
import '../shared/drawn-landscape.js';
