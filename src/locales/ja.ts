// Japanese, translated by a model.
import { addLanguage } from './shared/add-language.js';

addLanguage('ja', {
  more: 'その他',
  edit: 'タブを編集',
  reset: 'リセット',
  done: '完了',
  moveUp: '{label}を上に移動',
  moveDown: '{label}を下に移動',
  moved: '{label}を{total}個中{position}番目に移動しました',
  moveBlocked: '{label}はこれ以上移動できません',
  wasReset: 'タブをリセットしました',
  close: '閉じる',
  closeHint: 'Deleteキーで閉じます',
  noTabs: 'タブがありません',
  waiting: '待機中',
  moreBadge: '新着',
  badgeDot: '新着',
  badgeOverflow: '99+',
});
