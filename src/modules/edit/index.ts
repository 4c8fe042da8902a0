import { css, html, nothing } from 'lit';
import type { Core } from '../../core/core.js';
import { createModule, type LazyPart, type Part } from '../../core/module.js';
import { icon } from '../../dom/icon.js';
import { onDemand } from '../shared/loading/on-demand.js';
import type Editor from './editor.js';

const PENCIL = 'M4 20l1-4L17 4l3 3L8 19zM14 7l3 3';

const buttonStyles = css`
  [part='edit-button'] {
    --_icon-size: 20px;
    min-width: 44px;
    min-height: 44px;
  }
`;

const editor: LazyPart<Editor> = {
  name: 'editor',
  code: onDemand(() => import('./editor.js')),
  renders: true,
};

function editButton({ host, modules, shared, strip, tabs }: Core): Part {
  const run = (): void => modules.use(editor, (dialog) => dialog.open());
  shared.editCommand = () =>
    host.customizable && tabs.all.length && !tabs.hasSharedWrapper
      ? { label: host.labels.edit, icon: PENCIL, run }
      : undefined;

  return {
    renderAt(place) {
      // While tabs overflow, the More menu shows the button instead.
      const command = place === 'after-list' && !strip.overflowing.length && shared.editCommand?.();
      if (!command) return nothing;
      return html`<button
        part="edit-button"
        class="button"
        aria-haspopup="dialog"
        title=${command.label}
        aria-label=${command.label}
        @click=${run}
      >
        ${icon(PENCIL)}
      </button>`;
    },
  };
}

/** The `customizable` attribute: the Edit button and its dialog. */
export const edit = createModule({
  name: 'edit',
  // The button comes after the More button.
  order: 1,
  styles: [buttonStyles],
  attach: editButton,
  lazy: [editor],
});
