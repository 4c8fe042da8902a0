// Portuguese, as in Brazil, translated by a model.
import { addLanguage } from './shared/add-language.js';

addLanguage('pt', {
  more: 'Mais',
  edit: 'Editar abas',
  reset: 'Redefinir',
  done: 'Concluído',
  moveUp: 'Mover {label} para cima',
  moveDown: 'Mover {label} para baixo',
  moved: 'Aba {label} movida para a posição {position} de {total}',
  moveBlocked: 'Não é possível mover {label} mais',
  wasReset: 'As abas foram redefinidas',
  close: 'Fechar',
  closeHint: 'Pressione Delete para fechar',
  noTabs: 'Nenhuma aba',
  waiting: 'Aguardando',
  moreBadge: 'novo',
  badgeDot: 'novo',
  badgeOverflow: '99+',
});
