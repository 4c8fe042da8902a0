import { css } from 'lit';
import { createModule } from '../../core/module.js';
import { Reveal } from './reveal.js';
import { hideWhileTabbing } from './tabbing.js';

const styles = css`
  /*
   * A hidden frame has no height anyway. Setting it stops scroll anchoring from anchoring to the
   * hidden content.
   */
  .frame[hidden] {
    height: 0;
  }

  .tabbing > [hidden] {
    visibility: hidden;
  }
`;

/** Opens the tab whose panel holds a `#fragment`, a find-in-page match or an invalid field. */
export const reveal = createModule({
  name: 'reveal',
  // A fragment outranks a saved tab and a `sync` group's tab.
  order: 3,
  styles: [styles],
  attach(core) {
    hideWhileTabbing(core);
    return new Reveal(core);
  },
});
