/**
 * A form's fields hide its own members by name, as `<input name="slot">` does `form.slot`. This
 * gives a view of a form to read without them, and any other node as it is.
 */
export const plain = <Target>(node: Target): Target =>
  globalThis.HTMLFormElement && node instanceof HTMLFormElement
    ? new Proxy(node, {
        get(form, name): unknown {
          const member: unknown = Reflect.get(HTMLFormElement.prototype, name, form);
          return typeof member === 'function' ? member.bind(form) : member;
        },
      })
    : node;
