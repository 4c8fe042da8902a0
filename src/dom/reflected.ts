import { setAttributes } from './attributes.js';
import { warn } from './warn.js';

type Decorator<E> = (prototype: E, name: string) => void;
type Settable = string | number | boolean | null | undefined;

/**
 * A decorator that writes a property to its attribute at once, as native elements do. The attribute
 * keeps what the page wrote, and the getter reads it through `parse`. Put it after `@property()`.
 */
export function reflected<E extends Element>(
  parse: (text: string | null, element: E, attribute: string) => unknown,
  serialize: (value: Settable, current: string | null) => string | null = (value) =>
    value?.toString() ?? null,
): Decorator<E> {
  return (prototype, name) => {
    const attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
    // The getter reads a stored copy, not the attribute. When the attribute changes, Lit has to get
    // the old value from the getter in order to see a change.
    const stored = Symbol();
    type Holder = E & { [stored]?: string | null };
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Holder) {
        return parse(this[stored] ?? null, this, attribute);
      },
      set(this: Holder, value: Settable) {
        this[stored] = serialize(value, this.getAttribute(attribute));
        setAttributes(this, { [attribute]: this[stored] });
      },
    });
  };
}

/** Text, empty when unset. */
export const text = reflected((value) => value ?? '');

/** True while the attribute is present. JSX's `flag=""` arrives as an empty string. */
export const flag = reflected(
  (value) => value !== null,
  (value, current) => (value || value === '' ? (current ?? '') : null),
);

/** One of `valid`. The default is the first, unless `pickDefault` names another. */
export const keyword = <E extends Element>(
  valid: readonly string[],
  pickDefault?: (element: E) => string | false,
): Decorator<E> =>
  reflected((value, element: E, attribute) => {
    const word = normalize(value);
    if (valid.includes(word)) return word;
    if (word) warn(element, `${attribute}="${value}" is invalid. Use ${valid.join(', ')}.`);
    return pickDefault?.(element) || valid[0];
  });

/** A whole number from 1, or `Infinity`. */
export const count = (fallback: number): Decorator<Element> =>
  reflected((value, element, attribute) => {
    const word = normalize(value);
    const number = word === 'infinity' ? Infinity : Number(word);
    if (number >= 1 && Math.floor(number) === number) return number;
    if (word) {
      warn(element, `${attribute}="${value}" is invalid. Use a whole number from 1, or Infinity.`);
    }
    return fallback;
  });

const normalize = (value: string | null): string => value?.trim().toLowerCase() ?? '';
