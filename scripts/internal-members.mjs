// Finds the names of members that nothing outside this build can know.
import ts from 'typescript';

/** Others read the members that these declare: users, storage, templates, or another copy of the package. */
const CONTRACTS =
  /src\/(react|locales|testing|host\/(tab-host|register)\.ts|item\/tab-item\.ts|core\/(events|view)\.ts|model\/labels)|(record|registry|tab-context)\.ts$/;

/** Lit calls these by name. */
const CALLBACKS = /^host[A-Z]/;

export function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

const isDestructured = (node) =>
  ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent);

/** Whether an identifier names a member, and not only a variable. */
export function namesMember(node) {
  const { parent } = node;
  if (!ts.isIdentifier(node)) return false;
  if (isDestructured(parent)) {
    return !parent.dotDotDotToken && node === (parent.propertyName ?? parent.name);
  }
  const kinds = [
    ts.isPropertyAccessExpression,
    ts.isObjectLiteralElement,
    ts.isClassElement,
    ts.isTypeElement,
  ];
  return parent.name === node && kinds.some((is) => is(parent));
}

/** The declarations of the member that an identifier names. */
function declarationsOf(node, checker) {
  const { parent } = node;
  const memberOf = (type) => type?.getNonNullableType().getProperty(node.text)?.declarations;
  if (isDestructured(parent)) return memberOf(checker.getTypeAtLocation(parent.parent));
  if (ts.isObjectLiteralExpression(parent.parent) && !ts.isSpreadAssignment(parent)) {
    return memberOf(checker.getContextualType(parent.parent));
  }
  return checker.getSymbolAtLocation(node)?.declarations;
}

function isInternal(declaration) {
  const { fileName, isDeclarationFile } = declaration.getSourceFile();
  const isDeclaredMember =
    !ts.isObjectLiteralExpression(declaration.parent) &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Override);
  return isDeclaredMember && !isDeclarationFile && !CONTRACTS.test(fileName);
}

/** An interface may only describe what the platform supplies. Our code has to set a member somewhere. */
const setsMember = ({ parent }) =>
  ts.isClassElement(parent) ||
  ts.isObjectLiteralExpression(parent.parent) ||
  (ts.isBinaryExpression(parent.parent) &&
    parent.parent.left === parent &&
    parent.parent.operatorToken.kind === ts.SyntaxKind.EqualsToken);

/**
 * `internal` has the most used name first. A name is left out if even one use of it may be
 * someone else's member. `others` is every other member's name.
 */
export function findMembers() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const uses = new Map();
  const others = new Set();
  const set = new Set();
  for (const path of fileNames) {
    walk(program.getSourceFile(path), (node) => {
      // A string may be used as a key.
      if (ts.isStringLiteral(node)) others.add(node.text);
      if (!namesMember(node) || others.has(node.text)) return;
      if (CALLBACKS.test(node.text) || !declarationsOf(node, checker)?.every(isInternal)) {
        others.add(node.text);
      }
      if (setsMember(node)) set.add(node.text);
      uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
    });
  }
  const internal = [...set].filter((name) => !others.has(name));
  for (const name of uses.keys()) if (!set.has(name)) others.add(name);
  return { internal: internal.sort((a, b) => uses.get(b) - uses.get(a)), others };
}
