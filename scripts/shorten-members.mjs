import ts from 'typescript';
import { findMembers, namesMember, walk } from './internal-members.mjs';

function shortNames() {
  const { internal, others } = findMembers();
  const letters = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const pairs = letters.flatMap((second) => letters.map((first) => first + second));
  const free = [...letters, ...pairs].filter((name) => !others.has(name));
  return new Map(internal.map((name, index) => [name, free[index]]));
}

const SHORT_NAMES = shortNames();

/** In `{ tabs }`, one word is both a member and a variable. */
const isShorthand = ({ parent }) =>
  ts.isShorthandPropertyAssignment(parent) || (ts.isBindingElement(parent) && !parent.propertyName);

/**
 * A Rollup plug-in that gives internal members short names, as a minifier does for private ones.
 * An app's own minifier can't, because it doesn't know which members are ours alone.
 */
export const shortenMembers = () => ({
  name: 'shorten-members',
  transform(code, id) {
    if (id.includes('node_modules')) return null;
    let result = '';
    let copied = 0;
    walk(ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true), (node) => {
      const short = node.parent && namesMember(node) && SHORT_NAMES.get(node.text);
      if (!short) return;
      result += code.slice(copied, node.getStart());
      result += isShorthand(node) ? `${short}: ${node.text}` : short;
      copied = node.end;
    });
    return { code: result + code.slice(copied), map: null };
  },
});
