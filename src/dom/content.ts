import { plain } from './plain.js';

export const isTemplate = (element: Element): element is HTMLTemplateElement =>
  element.localName === 'template';

/** Whether an element holds nothing but comments and white space, and isn't a component or template. */
export const isBlank = (element: Element): boolean =>
  !plain(element).firstElementChild &&
  !element.textContent.trim() &&
  !element.shadowRoot &&
  !isTemplate(element);
