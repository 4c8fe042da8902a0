// Russian, translated by a model.
import { addLanguage } from './shared/add-language.js';

addLanguage('ru', {
  more: 'Ещё',
  edit: 'Изменить вкладки',
  reset: 'Сбросить',
  done: 'Готово',
  moveUp: 'Переместить «{label}» вверх',
  moveDown: 'Переместить «{label}» вниз',
  moved: 'Вкладка «{label}» перемещена на позицию {position} из {total}',
  moveBlocked: 'Вкладку «{label}» нельзя переместить дальше',
  wasReset: 'Вкладки сброшены',
  close: 'Закрыть',
  closeHint: 'Нажмите Delete, чтобы закрыть',
  noTabs: 'Нет вкладок',
  waiting: 'Ожидание',
  moreBadge: 'новое',
  badgeDot: 'новое',
  badgeOverflow: '99+',
});
