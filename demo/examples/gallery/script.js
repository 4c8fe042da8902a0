// Swiping, sliding and minimizing need no script.
import '../shared/drawn-landscape.js';
import './mouse-swipe.js';
import './player.js';
