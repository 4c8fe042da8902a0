// French, translated by a model.
import { addLanguage } from './shared/add-language.js';

addLanguage('fr', {
  more: 'Plus',
  edit: 'Modifier les onglets',
  reset: 'Réinitialiser',
  done: 'Terminé',
  moveUp: 'Monter {label}',
  moveDown: 'Descendre {label}',
  moved: 'Onglet {label} déplacé en position {position} sur {total}',
  moveBlocked: 'Impossible de déplacer {label} plus loin',
  wasReset: 'Les onglets ont été réinitialisés',
  close: 'Fermer',
  closeHint: 'Appuyez sur Suppr pour fermer',
  noTabs: 'Aucun onglet',
  waiting: 'En attente',
  moreBadge: 'nouveau',
  badgeDot: 'nouveau',
  badgeOverflow: '99+',
});
