import ts from 'typescript';

/** The names of the fields in each event class's `detail`, which a manifest has no place for. */
export function eventDetails(path) {
  const program = ts.createProgram([path], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const classes = program.getSourceFile(path).statements.filter(ts.isClassDeclaration);
  return new Map(
    classes.map(({ name, heritageClauses }) => {
      const detail = checker.getTypeAtLocation(heritageClauses[0].types[0].typeArguments[0]);
      const fields = detail.getProperties().toSorted((a, b) => position(a) - position(b));
      return [name.text, fields.map((field) => field.name)];
    }),
  );
}

const position = (symbol) => symbol.valueDeclaration.pos;
