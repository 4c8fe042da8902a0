// Arabic, translated by a model.
import { addLanguage } from './shared/add-language.js';

addLanguage('ar', {
  more: 'المزيد',
  edit: 'تعديل علامات التبويب',
  reset: 'إعادة تعيين',
  done: 'تم',
  moveUp: 'نقل {label} لأعلى',
  moveDown: 'نقل {label} لأسفل',
  moved: 'تم نقل {label} إلى الموضع {position} من {total}',
  moveBlocked: 'لا يمكن نقل {label} أبعد من ذلك',
  wasReset: 'تمت إعادة تعيين علامات التبويب',
  close: 'إغلاق',
  closeHint: 'اضغط على Delete للإغلاق',
  noTabs: 'لا توجد علامات تبويب',
  waiting: 'جارٍ الانتظار',
  moreBadge: 'جديد',
  badgeDot: 'جديد',
  badgeOverflow: '99+',
});
