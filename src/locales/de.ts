// German, translated by a model.
import { addLanguage } from './shared/add-language.js';

addLanguage('de', {
  more: 'Mehr',
  edit: 'Tabs bearbeiten',
  reset: 'Zurücksetzen',
  done: 'Fertig',
  moveUp: '{label} nach oben verschieben',
  moveDown: '{label} nach unten verschieben',
  moved: '{label} an Position {position} von {total} verschoben',
  moveBlocked: '{label} lässt sich nicht weiter verschieben',
  wasReset: 'Die Tabs wurden zurückgesetzt',
  close: 'Schließen',
  closeHint: 'Zum Schließen Entf drücken',
  noTabs: 'Keine Tabs',
  waiting: 'Bitte warten',
  moreBadge: 'neu',
  badgeDot: 'neu',
  badgeOverflow: '99+',
});
