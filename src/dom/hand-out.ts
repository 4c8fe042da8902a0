import { Directive, directive, type ElementPart } from 'lit/directive.js';

type Take = (element: never) => void;

class HandOut extends Directive {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- types the directive's argument
  render(_take: Take): void {}

  override update({ element }: ElementPart, [take]: [Take]): void {
    take(element as never);
  }
}

const give = directive(HandOut);

/** Stores a template's element as `holder[name]`: Lit's `ref`, without the kilobyte that clears it. */
export const handOut = <Holder>(holder: Holder, name: keyof Holder): unknown =>
  give((element) => (holder[name] = element));
