// Hebrew, translated by a model.
import { addLanguage } from './shared/add-language.js';

addLanguage('he', {
  more: 'עוד',
  edit: 'עריכת כרטיסיות',
  reset: 'איפוס',
  done: 'סיום',
  moveUp: 'העברת {label} למעלה',
  moveDown: 'העברת {label} למטה',
  moved: 'הכרטיסייה {label} הועברה למקום {position} מתוך {total}',
  moveBlocked: 'אי אפשר להעביר את {label} הלאה',
  wasReset: 'הכרטיסיות אופסו',
  close: 'סגירה',
  closeHint: 'לסגירה יש להקיש על Delete',
  noTabs: 'אין כרטיסיות',
  waiting: 'בהמתנה',
  moreBadge: 'חדש',
  badgeDot: 'חדש',
  badgeOverflow: '99+',
});
