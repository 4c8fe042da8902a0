// Spanish, translated by a model.
import { addLanguage } from './shared/add-language.js';

addLanguage('es', {
  more: 'Más',
  edit: 'Editar pestañas',
  reset: 'Restablecer',
  done: 'Listo',
  moveUp: 'Subir {label}',
  moveDown: 'Bajar {label}',
  moved: '{label} se ha movido a la posición {position} de {total}',
  moveBlocked: '{label} no se puede mover más',
  wasReset: 'Se han restablecido las pestañas',
  close: 'Cerrar',
  closeHint: 'Pulsa Supr para cerrar',
  noTabs: 'No hay pestañas',
  waiting: 'Esperando',
  moreBadge: 'nuevo',
  badgeDot: 'nuevo',
  badgeOverflow: '99+',
});
