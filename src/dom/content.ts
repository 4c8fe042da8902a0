import { unclobbered } from './unclobbered.js';

export const isTemplate = (element: Element): element is HTMLTemplateElement =>
  element.localName === 'template';

/** Whether an element holds nothing but comments and white space, and isn't a component or template. */
export const isBlank = (element: Element): boolean =>
  !unclobbered(element).firstElementChild &&
  !element.textContent.trim() &&
  !element.shadowRoot &&
  !isTemplate(element);
