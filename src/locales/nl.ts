// Dutch, translated by a model.
import { addLanguage } from './shared/add-language.js';

addLanguage('nl', {
  more: 'Meer',
  edit: 'Tabbladen bewerken',
  reset: 'Herstellen',
  done: 'Gereed',
  moveUp: '{label} omhoog verplaatsen',
  moveDown: '{label} omlaag verplaatsen',
  moved: '{label} verplaatst naar positie {position} van {total}',
  moveBlocked: '{label} kan niet verder worden verplaatst',
  wasReset: 'De tabbladen zijn hersteld',
  close: 'Sluiten',
  closeHint: 'Druk op Delete om te sluiten',
  noTabs: 'Geen tabbladen',
  waiting: 'Even geduld',
  moreBadge: 'nieuw',
  badgeDot: 'nieuw',
  badgeOverflow: '99+',
});
