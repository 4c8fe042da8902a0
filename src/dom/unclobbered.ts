/**
 * In a form, `<input name="slot">` hides the form's own `slot` property, and likewise for any other
 * name. For a form, this returns a proxy that reads the real members. Any other node is returned as
 * it is.
 */
export const unclobbered = <Target>(node: Target): Target =>
  globalThis.HTMLFormElement && node instanceof HTMLFormElement
    ? new Proxy(node, {
        get(form, name): unknown {
          const member: unknown = Reflect.get(HTMLFormElement.prototype, name, form);
          return typeof member === 'function' ? member.bind(form) : member;
        },
      })
    : node;
