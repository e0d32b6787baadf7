import ts from 'typescript';

const ENTRY = 'dist/lib/index.d.ts';

/** Reads the built declarations as a user's compiler would. It throws if they do not compile. */
export function readPublishedTypes() {
  const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, types: [] };
  const program = ts.createProgram([ENTRY], options);
  const problems = ts.getPreEmitDiagnostics(program);
  if (problems.length > 0) throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost(options)));
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)));
  const symbols = new Map(exported.map((symbol) => [symbol.name, resolve(symbol)]));

  // Elements also take their attributes from classes that are not exported.
  const classes = program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes('node_modules'))
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration));
  const known = new Map([...classes.map(({ name }) => [name.text, checker.getSymbolAtLocation(name)]), ...symbols]);
  const isOursAndPublic = ({ declarations = [] }) =>
    declarations.length === 0 ||
    declarations.some(
      (node) =>
        !node.getSourceFile().fileName.includes('node_modules') &&
        !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private),
    );
  const describe = (type) =>
    new Map(
      checker
        .getPropertiesOfType(type)
        .filter((member) => member.name !== 'prototype' && isOursAndPublic(member))
        .map((member) => [
          member.name,
          {
            description: ts.displayPartsToString(member.getDocumentationComment(checker)).replace(/\s*\n\s*/g, ' '),
            type: checker.typeToString(checker.getTypeOfSymbol(member), undefined, ts.TypeFormatFlags.NoTruncation),
            isMethod: Boolean(member.flags & ts.SymbolFlags.Method),
          },
        ]),
    );

  return {
    names: [...symbols.keys()].sort(),
    /** The public members of an exported class or type, by name. */
    membersOf: (name) => describe(checker.getDeclaredTypeOfSymbol(known.get(name))),
    staticsOf: (name) => describe(checker.getTypeOfSymbol(symbols.get(name))),
  };
}
