// Simplified Chinese, translated by a model.
import { addLanguage } from './shared/add-language.js';

addLanguage('zh', {
  more: '更多',
  edit: '编辑标签页',
  reset: '重置',
  done: '完成',
  moveUp: '上移{label}',
  moveDown: '下移{label}',
  moved: '已将{label}移至第 {position} 位，共 {total} 位',
  moveBlocked: '{label}无法继续移动',
  wasReset: '已重置标签页',
  close: '关闭',
  closeHint: '按 Delete 键关闭',
  noTabs: '没有标签页',
  waiting: '请稍候',
  moreBadge: '新内容',
  badgeDot: '新内容',
  badgeOverflow: '99+',
});
