import ts from 'typescript';

type Shaped = ts.ClassDeclaration | ts.InterfaceDeclaration;
type Generic = Pick<ts.InterfaceDeclaration, 'typeParameters'>;
type Member = ts.ClassElement | ts.TypeElement;

const flagsOf = (member: Member) => ts.getCombinedModifierFlags(member);
const isStatic = (member: Member) => Boolean(flagsOf(member) & ts.ModifierFlags.Static);
const isMethod = (member: Member) => ts.isMethodDeclaration(member) || ts.isMethodSignature(member);
const isPublic = (member: Member) =>
  !(flagsOf(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !(member.name && ts.isPrivateIdentifier(member.name));

/**
 * Restates the declarations of a release as text that compiles against a later version. An exported name stands for
 * the later version's type, and what the release did not export is copied into `unexported`.
 */
export class Restater {
  readonly unexported: string[] = [];
  /** TypeScript cannot compare a copy of a conditional type with its original. These copies hold one. */
  private readonly conditionals: string[] = [];
  private readonly copies = new Map<ts.Symbol, string>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly dist: string,
    private readonly exported: ReadonlyMap<ts.Symbol, string>,
  ) {}

  text(node: ts.Node): string {
    if (node.kind === ts.SyntaxKind.ThisType) return 'object';
    if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.UniqueKeyword) return 'symbol';
    if (ts.isTypeReferenceNode(node)) return this.reference(node.typeName, node);
    if (ts.isExpressionWithTypeArguments(node)) return this.reference(node.expression, node);
    if (ts.isImportTypeNode(node) && node.qualifier && this.isOwn(this.symbolAt(node.qualifier)))
      return this.reference(node.qualifier, node);
    if (ts.isTypeQueryNode(node)) {
      const symbol = this.symbolAt(node.exprName);
      const { type } = symbol.valueDeclaration as ts.VariableDeclaration;
      if (this.exported.has(symbol)) return `typeof ${this.exported.get(symbol)}`;
      return this.isOwn(symbol) ? `(${type ? this.text(type) : 'any'})` : node.getText();
    }
    const source = node.getSourceFile().text;
    let [text, from] = ['', node.getStart()];
    node.forEachChild((child) => {
      text += source.slice(from, child.getStart()) + this.text(child);
      from = child.end;
    });
    return (text + source.slice(from, node.end)).replace(/\/\*\*.*?\*\//gs, '').replace(/\s+/g, ' ');
  }

  typeParameters({ typeParameters }: Generic) {
    const texts = typeParameters?.map((one) => this.text(one).replace(/^((in|out) )+/, ''));
    return texts ? `<${texts.join(', ')}>` : '';
  }

  typeArguments({ typeParameters }: Generic) {
    return typeParameters ? `<${typeParameters.map(({ name }) => name.text).join(', ')}>` : '';
  }

  signature(declaration: ts.SignatureDeclaration, allowsMoreErrors = true) {
    const result = allowsMoreErrors ? this.withAnyError(declaration) : this.text(declaration.type!);
    const text = `${this.typeParameters(declaration)}(${this.parameters(declaration)}): ${result}`;
    return this.isConditional(text) ? '(...values: any[]): any' : text;
  }

  shape(declaration: Shaped) {
    const all: readonly Member[] = declaration.members;
    const members = all.filter((one) => isPublic(one) && !isStatic(one) && !ts.isConstructorDeclaration(one));
    const named = members.filter(({ name }) => !this.isBrand(name));
    const bases = (declaration.heritageClauses ?? []).flatMap(({ types }) =>
      types.map((one) => this.base(one)),
    );
    const restate = (forCallers: boolean) => [`{ ${this.members(named, forCallers)} }`, ...bases].join(' & ');
    return {
      forCallers: restate(true),
      forImplementers: restate(false),
      optionalKeys: named
        .filter((one) => (one as ts.TypeElement).questionToken)
        .map(({ name }) => `'${name!.getText()}'`),
      hasMethods: named.length === members.length && members.some(isMethod),
    };
  }

  staticMembers(declaration: ts.ClassDeclaration, path: string, withConstructor: boolean) {
    const members = declaration.members.filter(isPublic);
    const isAbstract = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract;
    const constructors = withConstructor && !isAbstract ? members.filter(ts.isConstructorDeclaration) : [];
    const instance = path + this.typeArguments(declaration);
    return [
      'prototype: object',
      ...constructors.map(
        (one) => `new ${this.typeParameters(declaration)}(${this.parameters(one)}): ${instance}`,
      ),
      this.members(members.filter(isStatic), true),
    ].join('; ');
  }

  /** For callers, a method becomes a property with call signatures, whose parameters TypeScript compares strictly. */
  private members(members: readonly Member[], forCallers: boolean) {
    const texts = members.map((member) => {
      if (!member.name) return this.text(member).replace(/;$/, '');
      const name = member.name.getText();
      const key = name + ((member as ts.TypeElement).questionToken ? '?' : '');
      if (!isMethod(member)) {
        const { type } = member as ts.PropertyDeclaration;
        return `readonly ${key}: ${type ? this.text(type) : 'unknown'}`;
      }
      const overloads = members.filter(isMethod).filter((one) => one.name.getText() === name);
      return `${key}: { ${overloads.map((one) => this.signature(one, forCallers)).join('; ')} }`;
    });
    return [...new Set(texts)].map((text) => `\n  ${text};`).join('');
  }

  private isConditional(text: string) {
    return / extends [^;,]+ \? /.test(text) || this.conditionals.some((name) => text.includes(`${name}<`));
  }

  private parameters({ parameters }: ts.SignatureDeclaration) {
    const texts = parameters.map((parameter, index) => {
      const name = ts.isIdentifier(parameter.name) ? parameter.name.text : `argument${index}`;
      return `${parameter.dotDotDotToken ? '...' : ''}${name}${parameter.questionToken ? '?' : ''}: ${this.text(parameter.type!)}`;
    });
    return texts.join(', ');
  }

  private withAnyError({ type, typeParameters, parent }: ts.SignatureDeclaration) {
    if (!type || !ts.isTypeReferenceNode(type)) return type ? this.text(type) : 'unknown';
    const name = type.typeName.getText();
    if (name === 'ResultAsync' || name === 'Result')
      return `${name}<${this.text(type.typeArguments![0]!)}, unknown>`;
    const isResult = this.checker.getTypeFromTypeNode(type).getProperty('mapErr');
    const isGeneric = typeParameters ?? (parent as Generic).typeParameters;
    return isResult && !isGeneric && name !== 'Stored' ? `AnyError<${this.text(type)}>` : this.text(type);
  }

  private base(type: ts.ExpressionWithTypeArguments) {
    return this.symbolAt(type.expression).flags & ts.SymbolFlags.Type ? this.text(type) : 'object';
  }

  /** A key that is a symbol of the release's own cannot be written outside of it. */
  private isBrand(name: ts.PropertyName | undefined) {
    return name !== undefined && ts.isComputedPropertyName(name) && !name.getText().startsWith('[Symbol.');
  }

  private reference(name: ts.Node, node: ts.NodeWithTypeArguments) {
    const symbol = this.symbolAt(name);
    // No host can name or make an instance of a class that is not exported, so none can pass one.
    if (this.isOwn(symbol) && !this.exported.has(symbol) && symbol.flags & ts.SymbolFlags.Class)
      if (ts.findAncestor(node, ts.isParameter)) return 'any';
    const texts = node.typeArguments?.map((one) => this.text(one));
    return this.nameOf(symbol, name) + (texts ? `<${texts.join(', ')}>` : '');
  }

  private nameOf(symbol: ts.Symbol, name: ts.Node) {
    if (symbol.flags & ts.SymbolFlags.TypeParameter) return name.getText();
    if (this.isOwn(symbol)) return this.exported.get(symbol) ?? this.copies.get(symbol) ?? this.copy(symbol);
    let first = name;
    while (ts.isQualifiedName(first)) first = first.left;
    const declaration = this.checker.getSymbolAtLocation(first)!.declarations![0]!;
    const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier.getText();
    if (!from || /^Result(Async)?$/.test(name.getText())) return name.getText();
    const imported = ts.isImportSpecifier(declaration)
      ? (declaration.propertyName ?? declaration.name).text
      : 'default';
    return `import(${from}).${imported}${name.getText().slice(first.getText().length)}`;
  }

  private copy(symbol: ts.Symbol) {
    const name = `${symbol.name}${this.copies.size}`;
    this.copies.set(symbol, name);
    const declaration = symbol.declarations!.find((one) => !ts.isVariableDeclaration(one)) as
      Shaped | ts.TypeAliasDeclaration;
    const type = ts.isTypeAliasDeclaration(declaration)
      ? this.text(declaration.type)
      : this.shape(declaration).forImplementers;
    if (this.isConditional(type)) this.conditionals.push(name);
    this.unexported.push(`type ${name}${this.typeParameters(declaration)} = ${type};`);
    return name;
  }

  private symbolAt(name: ts.Node) {
    const symbol = this.checker.getSymbolAtLocation(name)!;
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  private isOwn(symbol: ts.Symbol) {
    return symbol.declarations?.[0]?.getSourceFile().fileName.startsWith(`${this.dist}/`) ?? false;
  }
}
