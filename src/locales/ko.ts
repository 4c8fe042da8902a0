// Korean, translated by a model.
import { addLanguage } from './shared/add-language.js';

addLanguage('ko', {
  more: '더 보기',
  edit: '탭 편집',
  reset: '재설정',
  done: '완료',
  moveUp: '{label} 위로 이동',
  moveDown: '{label} 아래로 이동',
  moved: '{label} 탭을 {total}개 중 {position}번째로 이동했습니다',
  moveBlocked: '{label} 탭을 더 이상 이동할 수 없습니다',
  wasReset: '탭을 재설정했습니다',
  close: '닫기',
  closeHint: '닫으려면 Delete 키를 누르세요',
  noTabs: '탭 없음',
  waiting: '대기 중',
  moreBadge: '새 항목',
  badgeDot: '새 항목',
  badgeOverflow: '99+',
});
