import type { Core } from '../../core/core.js';
import { keepFocusClear } from './focus-clearance.js';
import { keyboardStyles, OnScreenKeyboard } from './on-screen-keyboard.js';

/** Keeps a bottom bar from covering the field or control that the user is at. */
export default class BottomBar {
  static styles = [keyboardStyles];

  constructor(core: Core) {
    keepFocusClear(core);
    if (navigator.maxTouchPoints) core.host.addController(new OnScreenKeyboard(core));
  }
}
