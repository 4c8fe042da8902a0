/** An analyzer plug-in that spells out aliases such as `TabPlacement`, so editors can offer them. */
export function keywordTypes() {
  const unions = new Map();
  return {
    name: 'keyword-types',
    analyzePhase({ ts, node }) {
      if (ts.isTypeAliasDeclaration(node) && ts.isUnionTypeNode(node.type)) {
        unions.set(node.name.text, node.type.types.map((type) => type.getText()).join(' | '));
      }
    },
    packageLinkPhase({ customElementsManifest: { modules } }) {
      for (const { members = [], attributes = [] } of modules.flatMap((m) => m.declarations)) {
        for (const { type } of [...members, ...attributes]) {
          if (unions.has(type?.text)) type.text = unions.get(type.text);
        }
      }
    },
  };
}
