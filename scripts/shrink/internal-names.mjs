// Finds the property names that nothing outside our own code can see. A name is judged as a word:
// one use that might be seen keeps it everywhere.
import ts from 'typescript';
import { TypeNames } from './type-names.mjs';

const isMember = (node) =>
  ts.isClassElement(node) ||
  ts.isObjectLiteralElementLike(node) ||
  (ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent));

function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** The names that a string may stand for, as in `'name' in object` or Lit's `.name=${value}`. */
function namesInText(node, checker) {
  if (ts.isTemplateExpression(node)) {
    const type = checker.getTypeAtLocation(node);
    return (type.isUnion() ? type.types : [type]).map(({ value }) => value);
  }
  if (ts.isTemplateLiteralToken(node)) return [node.text, ...node.text.split(/\.(\w+)=/)];
  return ts.isStringLiteral(node) && !ts.isLiteralTypeNode(node.parent) ? [node.text] : [];
}

/** Keeps the names that `node` shows to, or takes from, code or data that isn't ours. */
function keepExposed(node, kept, checker) {
  const typeOf = (each) => checker.getTypeAtLocation(each);

  if (ts.isPropertyAccessExpression(node)) {
    kept.addUnlessDeclared(node.name.text, typeOf(node.expression));
  } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    kept.addUnlessDeclared((node.propertyName ?? node.name).text, typeOf(node.parent));
  } else if (ts.isElementAccessExpression(node)) {
    const isSymbol = typeOf(node.argumentExpression).flags & ts.TypeFlags.ESSymbolLike;
    if (!isSymbol) kept.addKeys(typeOf(node.expression));
  } else if (ts.isForInStatement(node)) {
    kept.addKeys(typeOf(node.expression));
  } else if (node.expression?.kind === ts.SyntaxKind.ImportKeyword) {
    kept.addKeys(checker.getAwaitedType(typeOf(node)));
  } else if (ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ExtendsKeyword) {
    // A base class may have short names of its own, which its types don't show.
    if (ts.isClassLike(node.parent)) kept.addKeys(typeOf(node.parent));
  } else if (ts.isTypePredicateNode(node) && node.type) {
    kept.addAll(typeOf(node.type));
  } else if (ts.isDecorator(node) || ts.isEnumMember(node)) {
    kept.names.add(node.parent.name?.text).add(node.name?.text);
  } else if (ts.isInterfaceDeclaration(node) && ts.isModuleBlock(node.parent)) {
    for (const member of node.members) kept.names.add(member.name?.text);
    for (const member of node.members) kept.addAll(typeOf(member));
  } else if (node.flags & ts.NodeFlags.Ambient && node.name) {
    kept.addAll(typeOf(node));
  }

  if (!ts.isExpression(node) || ts.isPartOfTypeNode(node)) return;
  const isCast =
    ts.isAssertionExpression(node.parent) && !ts.isConstTypeReference(node.parent.type);
  const expected = isCast ? typeOf(node.parent) : checker.getContextualType(node);
  if (ts.isNewExpression(node) && typeOf(node).getProperty('bubbles')) kept.addAll(typeOf(node));
  if (expected) kept.addCrossing(typeOf(node), expected);
}

/**
 * Reads a TypeScript project. `internal` lists the names that are safe to change, and `taken` holds
 * every name that a replacement must avoid. What `entries` export is public.
 */
export function findInternalNames(files, options, entries) {
  const host = ts.createCompilerHost(options);
  // Comments are most of the DOM's declarations, and no type here comes from one.
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  const program = ts.createProgram(files, options, host);
  const checker = program.getTypeChecker();
  const ownFiles = new Set(files.map((file) => program.getSourceFile(file)));
  const kept = new TypeNames(checker, ownFiles);
  const created = new Set();

  for (const file of program.getSourceFiles()) {
    walk(file, (node) => {
      if (!ownFiles.has(file)) {
        if (isMember(node) || ts.isTypeElement(node)) kept.names.add(node.name?.text);
        return;
      }
      if (isMember(node) && node.name && ts.isIdentifier(node.name)) created.add(node.name.text);
      for (const name of namesInText(node, checker)) kept.names.add(name);
      keepExposed(node, kept, checker);
    });
  }
  for (const entry of entries) {
    kept.addExports(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  }

  return {
    internal: [...created].filter((name) => !kept.names.has(name)),
    taken: new Set([...created, ...kept.names]),
  };
}
