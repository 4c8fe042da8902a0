import type { PropertyDeclaration, ReactiveElement } from 'lit';

export interface PropertyOptions extends PropertyDeclaration {
  /** The name of the module without which the property has no effect. */
  module?: string;
}

/** Lit's `@property()`, with our own option and without its support for standard decorators. */
export const property =
  (options: PropertyOptions = {}) =>
  (prototype: ReactiveElement, name: string): void => {
    (prototype.constructor as typeof ReactiveElement).createProperty(name, options);
  };
