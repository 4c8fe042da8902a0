// Italian, translated by a model.
import { addLanguage } from './shared/add-language.js';

addLanguage('it', {
  more: 'Altro',
  edit: 'Modifica schede',
  reset: 'Ripristina',
  done: 'Fine',
  moveUp: 'Sposta {label} in alto',
  moveDown: 'Sposta {label} in basso',
  moved: 'Scheda {label} spostata in posizione {position} di {total}',
  moveBlocked: 'Impossibile spostare oltre {label}',
  wasReset: 'Le schede sono state ripristinate',
  close: 'Chiudi',
  closeHint: 'Premi Canc per chiudere',
  noTabs: 'Nessuna scheda',
  waiting: 'In attesa',
  moreBadge: 'nuovo',
  badgeDot: 'nuovo',
  badgeOverflow: '99+',
});
