import ts from 'typescript';

const { Any, Unknown, NonPrimitive, Object: ObjectFlag } = ts.TypeFlags;

/** Collects the property names that types lead to. */
export class TypeNames {
  names = new Set();
  #seen = new Set();
  #checker;
  #ownFiles;

  constructor(checker, ownFiles) {
    this.#checker = checker;
    this.#ownFiles = ownFiles;
  }

  /** A key of a dictionary or of `any` is data, and a module's exports are the bundler's to name. */
  addUnlessDeclared(name, type) {
    const property = this.#partsOf(type)
      .map((part) => part.getProperty(name))
      .find(Boolean);
    if (!property || !this.#isOurs(property) || this.#isModule(type)) this.names.add(name);
  }

  addKeys(type) {
    for (const part of this.#partsOf(type)) {
      for (const { name } of part.getProperties()) this.names.add(name);
    }
  }

  /** Every name that the holder of such a value can reach. */
  addAll(type) {
    for (const part of this.#partsOf(type)) {
      if (this.#seen.has(part) || !(part.flags & ObjectFlag)) continue;
      this.#seen.add(part);
      for (const inner of this.#typesWithin(part)) this.addAll(inner);
      for (const property of part.getProperties()) {
        if (property.name.startsWith('#')) continue;
        this.names.add(property.name);
        if (this.#isOurs(property)) this.addAll(this.#checker.getTypeOfSymbol(property));
      }
    }
  }

  addExports(module) {
    for (const symbol of this.#checker.getExportsOfModule(module)) {
      const isAlias = symbol.flags & ts.SymbolFlags.Alias;
      const target = isAlias ? this.#checker.getAliasedSymbol(symbol) : symbol;
      this.addAll(this.#checker.getTypeOfSymbol(target));
      this.addAll(this.#checker.getDeclaredTypeOfSymbol(target));
    }
  }

  /**
   * A value is used as another type. Ours may be leaving, as for `JSON.stringify`, or a foreign one
   * may be coming in under a type of ours, as parsed data or a browser's newest API does.
   */
  addCrossing(actual, expected) {
    if (actual === expected) return;
    const isForeign = (part) => part.flags & ObjectFlag && !this.#isOurs(part.symbol);
    if (this.#partsOf(expected).some((part) => this.#isOpen(part))) this.addAll(actual);
    if (this.#partsOf(actual).some((part) => this.#isOpen(part))) this.addAll(expected);
    else if (this.#partsOf(actual).some(isForeign)) this.#addMissing(actual, expected);
  }

  #addMissing(actual, expected) {
    for (const property of this.#partsOf(expected).flatMap((part) => part.getProperties())) {
      if (this.#partsOf(actual).some((part) => part.getProperty(property.name))) continue;
      this.names.add(property.name);
      if (this.#isOurs(property)) this.addAll(this.#checker.getTypeOfSymbol(property));
    }
  }

  /** Whether a type says nothing of its keys. */
  #isOpen(type) {
    if (type.flags & (Any | Unknown | NonPrimitive) || type.getStringIndexType()) return true;
    const isLiteral = type.objectFlags & ts.ObjectFlags.ObjectLiteral;
    const members = [type.getProperties(), type.getCallSignatures(), type.getConstructSignatures()];
    return type.flags & ObjectFlag && !isLiteral && members.every((list) => !list.length);
  }

  #isOurs(symbol) {
    return symbol?.declarations?.some((each) => this.#ownFiles.has(each.getSourceFile()));
  }

  #isModule(type) {
    return type.symbol?.flags & ts.SymbolFlags.Module;
  }

  #partsOf(type) {
    const known = this.#checker.getBaseConstraintOfType(type) ?? type;
    return known.isUnionOrIntersection() ? known.types.flatMap((t) => this.#partsOf(t)) : [known];
  }

  #typesWithin(type) {
    const checker = this.#checker;
    const isGeneric = type.objectFlags & ts.ObjectFlags.Reference;
    const signatures = this.#isOurs(type.symbol)
      ? [...type.getCallSignatures(), ...type.getConstructSignatures()]
      : [];
    return [
      ...(isGeneric ? checker.getTypeArguments(type) : []),
      ...(type.isClassOrInterface() ? checker.getBaseTypes(type) : []),
      ...checker.getIndexInfosOfType(type).map((info) => info.type),
      ...signatures.map((signature) => signature.getReturnType()),
      ...signatures.flatMap(({ parameters }) => parameters.map((p) => checker.getTypeOfSymbol(p))),
    ];
  }
}
