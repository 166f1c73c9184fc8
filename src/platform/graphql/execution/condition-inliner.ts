import {
  type DirectiveNode,
  getOperationAST,
  Kind,
  type OperationDefinitionNode,
  type SelectionNode,
  valueFromASTUntyped,
  type ValueNode,
  visit,
} from 'graphql';
import type { Operation } from './operation.js';
/** Once an operation has this many variants, further ones are left to graphql-js. */
const MAX_VARIANTS = 16;

type Variant = Pick<Operation, 'document' | 'definition'>;

interface Conditional {
  /** Lists the variables that the operation's `@skip` and `@include` depend on. */
  readonly names: readonly string[];
  readonly variants: Map<string, Variant>;
}

function conditionOf({ name, arguments: given }: DirectiveNode): ValueNode | undefined {
  return name.value === 'skip' || name.value === 'include' ? given?.[0]?.value : undefined;
}

/** Applies `@skip` and `@include` before compiling, as graphql-jit merges them wrongly across fragments. */
export class ConditionInliner {
  private readonly known = new WeakMap<OperationDefinitionNode, Conditional | 'none'>();

  /** Removes skipped selections. The same values give the same nodes, so each variant is compiled once. */
  inline(operation: Operation): Operation {
    const conditional = this.known.get(operation.definition) ?? this.findConditions(operation);
    if (conditional === 'none') return operation;
    const values = conditional.names.map((name) => operation.variables[name]);
    // A null is an error, which graphql-js reports where it meets it.
    if (values.some((value) => typeof value !== 'boolean')) return operation;
    const key = values.join();
    if (!conditional.variants.has(key) && conditional.variants.size < MAX_VARIANTS)
      conditional.variants.set(key, variantOf(operation));
    return { ...operation, ...conditional.variants.get(key) };
  }

  private findConditions({ document, definition }: Operation): Conditional | 'none' {
    const conditions: ValueNode[] = [];
    visit(document, { Directive: (node) => void conditions.push(...[conditionOf(node) ?? []].flat()) });
    const names = [
      ...new Set(conditions.flatMap((value) => (value.kind === Kind.VARIABLE ? value.name.value : []))),
    ];
    const conditional = conditions.length === 0 ? 'none' : { names, variants: new Map<string, Variant>() };
    this.known.set(definition, conditional);
    return conditional;
  }
}

function variantOf({ document: whole, definition: { name }, variables }: Operation): Variant {
  const leavesOut = (directive: DirectiveNode): boolean => {
    const condition = conditionOf(directive);
    return (
      condition !== undefined &&
      valueFromASTUntyped(condition, variables) === (directive.name.value === 'skip')
    );
  };
  const unlessLeftOut = ({ directives }: SelectionNode): null | undefined =>
    directives?.some(leavesOut) ? null : undefined;
  const document = visit(whole, {
    Field: unlessLeftOut,
    FragmentSpread: unlessLeftOut,
    InlineFragment: unlessLeftOut,
    Directive: (node) => (conditionOf(node) ? null : undefined),
  });
  return { document, definition: getOperationAST(document, name?.value) as OperationDefinitionNode };
}
