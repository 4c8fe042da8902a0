// Traditional Chinese, translated by a model.
import { addLanguage } from './shared/add-language.js';

addLanguage('zh-hant', {
  more: '更多',
  edit: '編輯分頁',
  reset: '重設',
  done: '完成',
  moveUp: '將{label}上移',
  moveDown: '將{label}下移',
  moved: '已將{label}移至第 {position} 位，共 {total} 位',
  moveBlocked: '{label}無法再移動',
  wasReset: '已重設分頁',
  close: '關閉',
  closeHint: '按 Delete 鍵即可關閉',
  noTabs: '沒有分頁',
  waiting: '請稍候',
  moreBadge: '新內容',
  badgeDot: '新內容',
  badgeOverflow: '99+',
});
